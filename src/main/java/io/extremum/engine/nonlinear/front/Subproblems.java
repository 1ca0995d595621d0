package io.extremum.engine.nonlinear.front;

import io.extremum.engine.expression.Graph;
import io.extremum.engine.expression.tape.Evaluator;
import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.nonlinear.NonlinearSolver;
import io.extremum.engine.nonlinear.formula.FormulaModel;
import io.extremum.engine.nonlinear.formula.FormulaModel.Bounded;
import io.extremum.engine.nonlinear.formula.FormulaProgram;
import io.extremum.engine.nonlinear.model.NonlinearMethod;
import io.extremum.engine.nonlinear.model.NonlinearOptions;
import io.extremum.engine.nonlinear.model.NonlinearPoint;
import io.extremum.engine.nonlinear.model.NonlinearSolution;
import io.extremum.engine.nonlinear.secondorder.SecondOrder;
import io.extremum.engine.solve.Budget;
import io.extremum.engine.solve.Status;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Solves scalarizations of one model, and makes sure that an answer is not just weakly efficient. */
final class Subproblems {
    /** SQP lands exactly on its active set and gains most from a warm start; beyond this size it is the slower method. */
    private static final int LARGEST_FOR_SQP = 500;

    private static final int MOST_SQP_ITERATIONS = 100;
    /** A price below this share of their sum may be zero. */
    private static final double LEAST_PRICE = 1e-5;

    /** There is a point if the method ended on a feasible one at which all objectives are finite. */
    record Answer(Status status, String message, @Nullable FrontPoint point) {}

    private final FormulaModel model;
    private final int[] objectives;
    private final NonlinearOptions options;
    private final Budget budget;
    private final Evaluator evaluator;
    private int iterations;

    Subproblems(FormulaModel model, int[] objectives, NonlinearOptions options, Budget budget) {
        this.model = model;
        this.objectives = objectives;
        this.options = options;
        this.budget = budget;
        evaluator = Evaluator.of(model.graph(), model.variables().nodes(), objectives);
    }

    int iterations() {
        return iterations;
    }

    /**
     * A minimizer is efficient if it is the only one near, or if every objective has a positive price. Otherwise a second
     * program lowers the sum of the objectives while none may rise.
     *
     * @param scales the size of each objective's range; empty while that is unknown
     */
    Answer solve(Scalarization goal, @Nullable FrontPoint from, double[] scales) {
        Attempt first = attempt(goal, from, options.starts());
        FrontPoint point = first.answer().point();
        if (point == null
                || !point.isProven()
                || arePositive(goal, point.prices(), scales)
                || first.finding() == SecondOrder.Finding.STRICT_OPTIMUM) {
            return first.answer();
        }
        double[] values = point.values();
        double[] units = new double[values.length];
        Arrays.setAll(units, i -> scales.length > 0 ? scales[i] : values[i] == 0 ? 1 : Math.abs(values[i]));
        Answer second = lowerAll(point, units);
        FrontPoint lower = second.point();
        if (second.status() == Status.UNBOUNDED) {
            return second;
        }
        if (lower == null) {
            return new Answer(Status.COMPLETED, second.message(), point.unproven());
        }

        return new Answer(
                lower.isProven() ? Status.OPTIMAL : Status.COMPLETED,
                second.message(),
                new FrontPoint(lower.point(), lower.values(), point.prices(), lower.isProven(), lower.residuals()));
    }

    /** Bounds that leave no interior may defeat the method, so a second try loosens them by the tolerance. */
    private Answer lowerAll(FrontPoint point, double[] units) {
        double[] weights = Arrays.stream(units).map(unit -> 1 / unit).toArray();
        FrontPoint from = new FrontPoint(
                NonlinearPoint.withoutDuals(point.point().x(), model.rows().count()),
                point.values(),
                weights,
                false,
                point.residuals());
        Answer exact =
                attempt(new Scalarization(weights, point.values()), from, 1).answer();
        if (exact.status() == Status.OPTIMAL || exact.status() == Status.UNBOUNDED) {
            return exact;
        }
        double[] loosened = point.values().clone();
        Vectors.addScaled(options.tolerance(), units, loosened);
        return attempt(new Scalarization(weights, loosened), from, 1).answer();
    }

    private static boolean arePositive(Scalarization goal, double[] prices, double[] scales) {
        double sum = scales.length == 0 ? Double.POSITIVE_INFINITY : Vectors.dot(prices, scales);
        return IntStream.range(0, prices.length)
                .allMatch(
                        i -> goal.weights()[i] > 0 || (scales.length > 0 && prices[i] * scales[i] > LEAST_PRICE * sum));
    }

    private record Attempt(Answer answer, SecondOrder.Finding finding) {}

    private Attempt attempt(Scalarization goal, @Nullable FrontPoint from, int starts) {
        FormulaModel single = modelOf(goal);
        FormulaProgram program = FormulaProgram.of(single, budget);
        NonlinearOptions settings =
                options.withStarts(starts).withWarmStart(from == null ? null : warmStart(goal, from));
        if (starts == 1 && program.variableCount() + program.rowCount() <= LARGEST_FOR_SQP) {
            Attempt quick = run(goal, single, program, settings.withMethod(NonlinearMethod.SQP), MOST_SQP_ITERATIONS);
            if (quick.answer().status() == Status.OPTIMAL) {
                return quick;
            }
            Attempt thorough = run(goal, single, program, settings, Budget.NO_CAP);
            return thorough.answer().point() == null
                            && thorough.answer().status() != Status.UNBOUNDED
                            && quick.answer().point() != null
                    ? quick
                    : thorough;
        }
        return run(goal, single, program, settings, Budget.NO_CAP);
    }

    private Attempt run(
            Scalarization goal, FormulaModel single, FormulaProgram program, NonlinearOptions settings, int cap) {
        NonlinearSolution solution = NonlinearSolver.solve(program, settings, budget.nested(cap, line -> {}));
        iterations += solution.iterations();
        NonlinearPoint point = solution.point();
        double[] values = evaluator.at(point.x());
        Status status = solution.status();
        SecondOrder.Finding finding = status != Status.OPTIMAL
                ? SecondOrder.Finding.UNDECIDED
                : SecondOrder.at(program, point, options.tolerance(), budget)
                        .map(SecondOrder::finding)
                        .orElse(SecondOrder.Finding.UNDECIDED);
        if (status == Status.UNBOUNDED
                || status == Status.INFEASIBLE
                || !(solution.residuals().primal() <= options.tolerance())) {
            return new Attempt(new Answer(status, solution.message(), null), finding);
        }
        if (!Vectors.isFinite(values)) {
            return new Attempt(
                    new Answer(Status.NUMERICAL_FAILURE, "An objective is not finite at the answer.", null), finding);
        }
        if (status == Status.OPTIMAL
                && (finding == SecondOrder.Finding.NOT_AN_OPTIMUM
                        || single.kinkAt(point.x()).isPresent())) {
            status = Status.COMPLETED;
        }
        int own = model.rows().count();
        double[] prices = goal.weights().clone();
        int[] bounded = goal.boundedObjectives();
        for (int k = 0; k < bounded.length; k++) {
            prices[bounded[k]] += Math.max(0, -point.rowDuals()[own + k]);
        }
        NonlinearPoint plain =
                new NonlinearPoint(point.x(), Arrays.copyOf(point.rowDuals(), own), point.reducedCosts());
        return new Attempt(
                new Answer(
                        status,
                        solution.message(),
                        new FrontPoint(plain, values, prices, status == Status.OPTIMAL, solution.residuals())),
                finding);
    }

    /** The model's rows, then fᵢ − bᵢ ≤ 0, which keeps a constant in fᵢ from loosening the check. */
    private FormulaModel modelOf(Scalarization goal) {
        Graph graph = model.graph();
        Bounded rows = model.rows();
        int own = rows.count();
        int[] bounded = goal.boundedObjectives();
        int count = own + bounded.length;
        Bounded all = new Bounded(
                Arrays.copyOf(rows.nodes(), count),
                Arrays.copyOf(rows.lower(), count),
                Arrays.copyOf(rows.upper(), count),
                row -> row < own ? rows.name(row) : "the bound on objective " + (bounded[row - own] + 1));
        for (int k = 0; k < bounded.length; k++) {
            all.nodes()[own + k] = graph.subtract(objectives[bounded[k]], graph.constant(goal.bounds()[bounded[k]]));
            all.lower()[own + k] = Double.NEGATIVE_INFINITY;
        }
        int sum = graph.sum(IntStream.range(0, objectives.length)
                .filter(i -> goal.weights()[i] > 0)
                .map(i -> graph.scale(goal.weights()[i], objectives[i]))
                .toArray());
        return new FormulaModel(graph, model.variables(), model.start(), sum, false, all);
    }

    /** The earlier multipliers, rescaled so that the most heavily weighted objective keeps its weight. */
    private NonlinearPoint warmStart(Scalarization goal, FrontPoint from) {
        int own = model.rows().count();
        int[] bounded = goal.boundedObjectives();
        double[] weights = goal.weights();
        int chief = IntStream.range(0, weights.length)
                .reduce((a, b) -> weights[b] > weights[a] ? b : a)
                .orElseThrow();
        double factor = weights[chief] / from.prices()[chief];
        if (!from.isProven() || !Double.isFinite(factor)) {
            return NonlinearPoint.withoutDuals(from.point().x(), own + bounded.length);
        }
        double[] duals = Arrays.copyOf(Vectors.scaled(factor, from.point().rowDuals()), own + bounded.length);
        for (int k = 0; k < bounded.length; k++) {
            duals[own + k] = Math.min(0, weights[bounded[k]] - factor * from.prices()[bounded[k]]);
        }
        return new NonlinearPoint(
                from.point().x(), duals, Vectors.scaled(factor, from.point().reducedCosts()));
    }
}
