package io.extremum.engine.estimation.fitting;

import io.extremum.engine.dynamics.model.DynamicModel;
import io.extremum.engine.estimation.fitting.model.EstimationMethod;
import io.extremum.engine.estimation.fitting.model.EstimationOptions;
import io.extremum.engine.estimation.fitting.model.EstimationProblem;
import io.extremum.engine.estimation.fitting.model.EstimationSolution;
import io.extremum.engine.estimation.fitting.shooting.Programs;
import io.extremum.engine.estimation.fitting.shooting.Survey;
import io.extremum.engine.leastsquares.model.PassInterruptedException;
import io.extremum.engine.leastsquares.statistics.ProfileLikelihood;
import io.extremum.engine.solve.Budget;
import io.extremum.engine.solve.Status;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A solved fit of a dynamic model, which can answer further questions about its solution. */
public final class Estimator {
    private final EstimationOptions options;
    private final Budget budget;
    private final @Nullable Programs programs;
    private final EstimationSolution solution;
    private final List<String> warnings;

    private Estimator(
            EstimationOptions options,
            Budget budget,
            @Nullable Programs programs,
            EstimationSolution solution,
            List<String> warnings) {
        this.options = options;
        this.budget = budget;
        this.programs = programs;
        this.solution = solution;
        this.warnings = warnings;
    }

    /** Why the method cannot take the problem, as the end of a sentence about it; empty if it can. */
    public static Optional<String> objection(EstimationMethod method, EstimationProblem problem) {
        if (method != EstimationMethod.COLLOCATION) {
            return Optional.empty();
        }
        DynamicModel model = problem.runs().get(0).model();
        return model.isDiscrete() ? Optional.of("needs continuous time") : Optional.empty();
    }

    /** The method must have no {@link #objection}. */
    public static Estimator solve(EstimationProblem problem, EstimationOptions options, Budget budget) {
        EstimationMethod method =
                options.method() == EstimationMethod.AUTO ? EstimationMethod.MULTIPLE_SHOOTING : options.method();
        boolean isCrossed = problem.unknowns().stream().anyMatch(unknown -> !(unknown.upper() - unknown.lower() >= 0))
                || problem.runs().stream()
                        .flatMap(run -> run.limits().stream())
                        .anyMatch(limit -> !(limit.upper() - limit.lower() >= 0));
        if (isCrossed) {
            return new Estimator(
                    options,
                    budget,
                    null,
                    EstimationSolution.unevaluated(
                            problem, method, Status.INFEASIBLE, "a lower bound lies above its upper bound"),
                    List.of());
        }
        try {
            Programs programs = Programs.of(problem, budget);
            Search search = new Search(problem, programs, options, budget);
            return new Estimator(options, budget, programs, search.solve(), search.warnings());
        } catch (PassInterruptedException interrupted) {
            return new Estimator(
                    options,
                    budget,
                    null,
                    EstimationSolution.unevaluated(
                            problem, method, budget.reason(), "stopped before the first iteration"),
                    List.of());
        }
    }

    public EstimationSolution solution() {
        return solution;
    }

    public List<String> warnings() {
        return warnings;
    }

    /** Expressions along each run's fitted trajectory. Empty if those cannot be followed, or the time is up. */
    public Optional<List<Survey.Findings>> survey(List<Survey.Query> queries, boolean differentiated) {
        try {
            return programs == null || Double.isNaN(solution.objective())
                    ? Optional.empty()
                    : Survey.of(
                            solution.problem(),
                            programs,
                            solution.estimate(),
                            solution.accuracy(),
                            queries,
                            differentiated,
                            budget);
        } catch (PassInterruptedException interrupted) {
            return Optional.empty();
        }
    }

    /** The fits that a profile needs: the solved problem with one unknown held. */
    public ProfileLikelihood.Refit refits() {
        return (unknown, start) -> {
            if (programs == null
                    || budget.isInterrupted()
                    || (solution.problem().unknowns().get(unknown).isLogarithmic() && start[unknown] <= 0)) {
                return new ProfileLikelihood.Point(start, Double.NaN);
            }
            EstimationProblem held = solution.problem().holding(unknown, start[unknown]);
            EstimationSolution refit = new LocalEstimation(
                            held,
                            programs,
                            solution.method(),
                            solution.estimate().withUnknowns(start),
                            options.tolerance(),
                            budget.silent())
                    .solve();
            refit = refit.isSolved() ? refit : Infeasibility.judge(refit, programs, options.tolerance(), budget);
            double unsolved = refit.status() == Status.INFEASIBLE ? Double.POSITIVE_INFINITY : Double.NaN;
            return new ProfileLikelihood.Point(
                    Arrays.copyOf(refit.estimate().unknowns(), start.length),
                    refit.isSolved() ? refit.objective() : unsolved);
        };
    }
}
