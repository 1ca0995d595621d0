package io.extremum.problem.nlp;

import io.extremum.engine.nonlinear.model.NonlinearOptions;
import io.extremum.engine.nonlinear.model.NonlinearPoint;
import io.extremum.engine.nonlinear.scenario.Aggregate;
import io.extremum.engine.solve.Budget;
import io.extremum.engine.solve.Parallel;
import io.extremum.engine.solve.Status;
import io.extremum.problem.Result;
import io.extremum.problem.json.Numbers;
import io.extremum.problem.nlp.NlpResult.LocalOptimum;
import io.extremum.problem.nlp.NlpResult.ScenarioResult;
import io.extremum.problem.scenario.Sharing;
import io.extremum.problem.scenario.Study;
import io.extremum.problem.scenario.SweepResult;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finishes a solve over scenarios: settles the choices that the aggregate left open, runs the sweep, and names it all. */
final class ScenarioReport {
    private final ScenarioProblem problem;
    private final JoinedModel joined;
    private final Sharing sharing;
    private final Study<NlpScenario> study;
    private final Result<Found> solved;
    private final double tolerance;
    private final Budget budget;
    private final List<String> warnings;

    /** For each scenario, the request's variables and its objective. */
    private final double[][] values;

    private final double[] objectives;

    ScenarioReport(ScenarioProblem problem, JoinedModel joined, Result<Found> solved, double tolerance, Budget budget) {
        this.problem = problem;
        this.joined = joined;
        this.solved = solved;
        this.tolerance = tolerance;
        this.budget = budget;
        sharing = problem.sharing();
        study = problem.study();
        warnings = new ArrayList<>(solved.warnings());
        values = new double[problem.cases().size()][];
        objectives = new double[values.length];
        for (int k = 0; k < values.length; k++) {
            Case each = problem.cases().get(k);
            values[k] = joined.valuesIn(k, solved.details().point().x());
            objectives[k] = each.evaluate(values[k], each.objective())[0];
        }
    }

    Result<NlpResult> result() {
        boolean isSolved = solved.status() == Status.OPTIMAL || solved.status() == Status.INACCURATE;
        if (isSolved && sharing.own().length > 0 && problem.couplings().get(0).sums().length == 0) {
            settleAll();
        }
        Map<String, SweepResult> sweep = sweep(isSolved || solved.status() == Status.COMPLETED);
        Double objective = solved.objective();
        return new Result<>(
                solved.status(),
                solved.message(),
                solved.method(),
                objective != null && Double.isFinite(objective) ? Double.valueOf(aggregate()) : objective,
                solved.residuals(),
                solved.iterations(),
                warnings,
                details(sweep));
    }

    private double aggregate() {
        return study.aggregate().of(objectives, problem.weights(), study.maximize());
    }

    /**
     * A scenario that the aggregate ignores has got any feasible values of its own variables; it is given its best. Should
     * that change the aggregate, a run has left the local optimum that was checked, which then stands as it was.
     */
    private void settleAll() {
        double aggregate = aggregate();
        double[][] bestValues = values.clone();
        double[] best = objectives.clone();
        Parallel.forEach(values.length, (worker, k) -> {
            Case each = problem.cases().get(k);
            if (!study.aggregate().mayIgnore(each.weight()) || budget.isInterrupted()) {
                return;
            }
            Result<Found> alone = solveAlone(each, values[k]);
            Double objective = alone.objective();
            if (alone.status() == Status.OPTIMAL
                    && objective != null
                    && (study.maximize() ? objective > best[k] : objective < best[k])
                    && study.aggregate().ignores(objective, each.weight(), aggregate)) {
                bestValues[k] = values[k].clone();
                Arrays.stream(sharing.own())
                        .forEach(j -> bestValues[k][j] = alone.details().point().x()[j]);
                best[k] = objective;
            }
        });
        if (Aggregate.areTied(study.aggregate().of(best, problem.weights(), study.maximize()), aggregate)) {
            System.arraycopy(bestValues, 0, values, 0, values.length);
            System.arraycopy(best, 0, objectives, 0, best.length);
        }
    }

    private @Nullable Map<String, SweepResult> sweep(boolean hasDesign) {
        if (problem.sweep().isEmpty()) {
            return null;
        }
        if (!hasDesign) {
            warnings.add(SweepResult.LEFT_OUT);
            return null;
        }
        double[] start = sharing.unknowns().start().clone();
        Arrays.stream(sharing.shared()).forEach(j -> start[j] = values[0][j]);
        return SweepResult.run(study.sweep(), budget, warnings, k -> {
            Result<Found> alone = solveAlone(problem.sweep().get(k), start);
            Double objective = alone.objective();
            return new SweepResult.Point(
                    alone.status(),
                    objective == null ? Double.NaN : objective,
                    sharing.ownByName(alone.details().point().x()));
        });
    }

    private Result<Found> solveAlone(Case each, double[] start) {
        NonlinearOptions options = NonlinearOptions.DEFAULT.withTolerance(tolerance);
        return NlpSolve.run(each.withDesign(sharing, start), null, options, true, budget.silent());
    }

    private NlpResult details(@Nullable Map<String, SweepResult> sweep) {
        NonlinearPoint point = solved.details().point();
        Map<String, ScenarioResult> scenarios = new LinkedHashMap<>();
        for (int k = 0; k < values.length; k++) {
            Case each = problem.cases().get(k);
            scenarios.put(
                    each.setpoint().name(),
                    new ScenarioResult(
                            objectives[k],
                            each.weight(),
                            each.setpoint().generatedOrNull(),
                            sharing.unknowns().layout().byName(values[k]),
                            each.rows().byName(joined.dualsIn(k, point.rowDuals())),
                            sharing.ownByName(joined.valuesIn(k, point.reducedCosts()))));
        }
        Map<String, Numbers> duals = study.totalDuals(
                scenarios.values().stream().map(ScenarioResult::duals).toList(),
                problem.couplings().get(0).rows().byName(joined.couplingDuals(point.rowDuals())));
        List<LocalOptimum> optima = solved.details().optima().stream()
                .map(optimum -> new LocalOptimum(optimum.objective(), shared(optimum.x()), optimum.starts()))
                .toList();
        return new NlpResult(
                shared(point.x()),
                duals,
                shared(point.reducedCosts()),
                optima.isEmpty() ? null : optima,
                solved.details().secondOrder(),
                scenarios,
                sweep);
    }

    private Map<String, Numbers> shared(double[] whole) {
        return sharing.sharedByName(joined.valuesIn(0, whole));
    }
}
