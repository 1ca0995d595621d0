package io.extremum.engine.nonlinear;

import io.extremum.engine.nonlinear.model.NonlinearAlgorithm;
import io.extremum.engine.nonlinear.model.NonlinearMethod;
import io.extremum.engine.nonlinear.model.NonlinearOptions;
import io.extremum.engine.nonlinear.model.NonlinearOutcome;
import io.extremum.engine.nonlinear.model.NonlinearPoint;
import io.extremum.engine.nonlinear.model.NonlinearProgram;
import io.extremum.engine.nonlinear.model.NonlinearSolution;
import io.extremum.engine.solve.Budget;
import io.extremum.engine.solve.Status;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/** Solves nonlinear programs: runs a method, has its answer checked, and reports it in the user's sense. */
public final class NonlinearSolver {
    private NonlinearSolver() {}

    /** Why the method cannot take the program, as a clause for an error message; empty if it can. */
    public static Optional<String> objection(NonlinearMethod method, NonlinearProgram program) {
        return method == NonlinearMethod.AUTO
                ? Optional.empty()
                : Algorithms.of(method).objection(program);
    }

    /** The method must have no {@link #objection} to the program. */
    public static NonlinearSolution solve(NonlinearProgram program, NonlinearOptions options, Budget budget) {
        objection(options.method(), program).ifPresent(objection -> {
            throw new IllegalArgumentException(options.method().label() + " cannot take this program: " + objection);
        });
        NonlinearPoint warm = options.warmStart();
        if (warm != null) {
            requireSameShape(warm, program);
        }
        return inUsersSense(program, options, budget, (from, limits) -> minimize(program, from, limits));
    }

    /** As above, by an algorithm that the caller has put together. It is reported as the options' method. */
    public static NonlinearSolution solve(
            NonlinearProgram program, NonlinearAlgorithm algorithm, NonlinearOptions options, Budget budget) {
        return inUsersSense(
                program,
                options,
                budget,
                (from, limits) -> withoutIterating(program, from)
                        .orElseGet(() -> Verdict.on(
                                algorithm.solve(program, from, limits), from.method(), program, from.tolerance()))
                        .toSolution(program, limits.iterations(), List.of()));
    }

    private static NonlinearSolution inUsersSense(
            NonlinearProgram program,
            NonlinearOptions options,
            Budget budget,
            BiFunction<NonlinearOptions, Budget, NonlinearSolution> minimizer) {
        NonlinearPoint warm = options.warmStart();
        if (!program.isMaximization()) {
            return minimizer.apply(options, budget);
        }
        Budget flipped = budget.nested(
                budget.maxIterations(),
                line -> budget.record(0 - line.objective(), line.primal(), line.dual(), line.step(), line.details()));
        return minimizer.apply(options.withWarmStart(warm == null ? null : warm.negated()), flipped);
    }

    private static NonlinearSolution minimize(NonlinearProgram program, NonlinearOptions options, Budget budget) {
        Optional<Verdict> evident = withoutIterating(program, options);
        if (evident.isPresent()) {
            return evident.get().toSolution(program, 0, List.of());
        }
        if (options.starts() > 1) {
            return new MultiStart(program, options, budget).solve();
        }
        return Strategy.solve(program, options, budget).toSolution(program, budget.iterations(), List.of());
    }

    /** Crossed bounds, or variables that are all fixed, leave a method nothing to do. */
    private static Optional<Verdict> withoutIterating(NonlinearProgram program, NonlinearOptions options) {
        boolean isCrossed =
                areCrossed(program.lower(), program.upper()) || areCrossed(program.rowLower(), program.rowUpper());
        if (!isCrossed && !Arrays.equals(program.lower(), program.upper())) {
            return Optional.empty();
        }
        double[] x = options.startOf(program);
        double[] gradient = new double[x.length];
        program.gradient(x, gradient);
        NonlinearPoint point = new NonlinearPoint(x, new double[program.rowCount()], gradient);
        String reason = isCrossed ? "a lower bound exceeds its upper bound" : "every variable is fixed";
        NonlinearOutcome outcome = new NonlinearOutcome(Status.INFEASIBLE, point, reason);
        Verdict verdict = Verdict.on(outcome, options.method(), program, options.tolerance());
        if (isCrossed) {
            return Optional.of(verdict.asCertain(Status.INFEASIBLE, reason));
        }
        if (Double.isNaN(verdict.residuals().worst())) {
            String cause = program.explainFailure(x).orElse("the problem is not defined there");
            return Optional.of(verdict.asCertain(Status.NUMERICAL_FAILURE, reason + ", and " + cause));
        }
        return Optional.of(verdict.asCertain(verdict.status(), reason));
    }

    private static boolean areCrossed(double[] lower, double[] upper) {
        for (int k = 0; k < lower.length; k++) {
            if (lower[k] > upper[k] || (lower[k] == upper[k] && Double.isInfinite(lower[k]))) {
                return true;
            }
        }
        return false;
    }

    private static void requireSameShape(NonlinearPoint warm, NonlinearProgram program) {
        int n = program.variableCount();
        if (warm.x().length != n || warm.reducedCosts().length != n || warm.rowDuals().length != program.rowCount()) {
            throw new IllegalArgumentException(
                    "the warm start must have %d variables and %d rows".formatted(n, program.rowCount()));
        }
    }
}
