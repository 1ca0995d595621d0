package io.extremum.engine.leastsquares;

import io.extremum.engine.leastsquares.model.FitMethod;
import io.extremum.engine.leastsquares.model.FitOptions;
import io.extremum.engine.leastsquares.model.FitProblem;
import io.extremum.engine.leastsquares.model.Loss;
import io.extremum.engine.leastsquares.model.LossKind;
import io.extremum.engine.solve.Budget;
import io.extremum.engine.solve.Residuals;
import io.extremum.engine.solve.Status;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Chooses the method, and tries further methods and starts where they are asked for or the first answer is doubtful. */
final class Search {
    /** How many other starts {@code auto} tries for a doubtful answer, and the work up to which it does. */
    private static final int RESCUE_STARTS = 12;

    private static final double MOST_RESCUE_PRODUCTS = 2e6;
    private static final int RESCUE_ITERATIONS = 150;

    private final FitProblem problem;
    private final FitOptions options;
    private final Budget budget;
    private final List<String> warnings = new ArrayList<>();

    Search(FitProblem problem, FitOptions options, Budget budget) {
        this.problem = problem;
        this.options = options;
        this.budget = budget;
    }

    List<String> warnings() {
        return warnings;
    }

    FitMethod method() {
        if (options.method() != FitMethod.AUTO) {
            return options.method();
        }
        if (!problem.loss().kind().isSmooth()) {
            return FitMethod.EPIGRAPH;
        }
        if (problem.isLinear() && problem.loss().isSquared()) {
            return Sizing.isDense(problem, FitMethod.AUTO) ? FitMethod.QR : FitMethod.GAUSS_NEWTON;
        }
        return problem.hasConstraints() || problem.isLinear() ? FitMethod.GAUSS_NEWTON : FitMethod.LEVENBERG_MARQUARDT;
    }

    Attempt from(double[] start) {
        Attempt first = new LocalFit(problem, method(), options.tolerance(), budget).from(start);
        Attempt best = first;
        if (Double.isNaN(first.objective()) && !budget.isInterrupted()) {
            best = fromEvaluableStart(first);
        }
        if (options.method() == FitMethod.AUTO
                && method() != FitMethod.EPIGRAPH
                && !problem.isConvex()
                && !budget.isSpent()) {
            best = rescue(best, start);
        }
        if (options.method() == FitMethod.AUTO && !best.isSound() && !budget.isSpent()) {
            best = denselyIfSparse(best, start);
        }
        Starts starts = new Starts(problem, options.seed());
        int tried = 1;
        for (; tried < options.starts() && !problem.isConvex() && !budget.isInterrupted(); tried++) {
            best = better(best, quietly(problem, method(), starts.next(), budget.maxIterations()));
        }
        if (tried < options.starts() && !problem.isConvex()) {
            warnings.add("only " + tried + " of " + options.starts() + " starts were tried before the run was stopped");
        }
        return best;
    }

    /** Orthogonal factors resolve a worse condition than the sparse system does, and give the shortest solution. */
    private Attempt denselyIfSparse(Attempt sparse, double[] start) {
        if (sparse.method() == FitMethod.QR
                || sparse.status() == Status.INFEASIBLE
                || problem.parameterCount() > Sizing.MOST_DENSE
                || FitMethod.QR.objection(problem).isPresent()) {
            return sparse;
        }
        Attempt dense = quietly(problem, FitMethod.QR, start, budget.maxIterations());
        if (!dense.isSolved()) {
            return sparse;
        }
        warnings.add("auto fell back from the sparse method to qr, since the matrix is nearly or wholly short of rank");
        return dense;
    }

    /** A parameter without a start is 0, where a quotient or a logarithm is undefined. */
    private Attempt fromEvaluableStart(Attempt failed) {
        double[] moved = problem.clamp(Arrays.stream(failed.point().x())
                .map(value -> value == 0 ? 1 : value)
                .toArray());
        Attempt attempt = new LocalFit(problem, method(), options.tolerance(), budget).from(moved);
        if (Double.isNaN(attempt.objective())) {
            return failed;
        }
        warnings.add("the model cannot be evaluated at the start, so the parameters that were 0 started from 1");
        return attempt;
    }

    private Attempt rescue(Attempt first, double[] start) {
        Attempt best = first;
        if (problem.loss().kind() == LossKind.CAUCHY) {
            // The Cauchy loss is flat far from the data, and a convex loss leads there.
            Loss convex = new Loss(LossKind.SOFT_L1, problem.loss().scale());
            double[] nearData = quietly(problem.withLoss(convex), method(), start, RESCUE_ITERATIONS)
                    .point()
                    .x();
            best = better(best, quietly(problem, method(), nearData, RESCUE_ITERATIONS));
        }
        double n = problem.parameterCount();
        boolean small = n * n * (problem.residuals().rowCount() + n) <= MOST_RESCUE_PRODUCTS;
        FitMethod other =
                small && FitMethod.VARIABLE_PROJECTION.objection(problem).isEmpty()
                        ? FitMethod.VARIABLE_PROJECTION
                        : method() == FitMethod.GAUSS_NEWTON ? FitMethod.LEVENBERG_MARQUARDT : FitMethod.GAUSS_NEWTON;
        if (!best.isSolved() || (small && !best.isSound())) {
            best = better(best, quietly(problem, other, start, budget.maxIterations()));
        }
        Attempt fromStart = best;
        Starts starts = new Starts(problem, ~options.seed());
        for (int k = 0; small && !fromStart.isSound() && k < RESCUE_STARTS && !budget.isInterrupted(); k++) {
            FitMethod method = k % 2 == 0 && other == FitMethod.VARIABLE_PROJECTION ? other : method();
            best = better(best, quietly(problem, method, starts.next(), RESCUE_ITERATIONS));
        }
        if (best.isBetterThan(first, problem)) {
            warnings.add("auto fell back: the first run "
                    + (first.isSolved() ? "ended at a doubtful point" : "found no minimum")
                    + ", and this answer comes from "
                    + (best.isBetterThan(fromStart, problem) ? "another start" : "a second run")
                    + "; better starting values would be safer");
        }
        return best;
    }

    private Attempt quietly(FitProblem fit, FitMethod method, double[] start, int mostIterations) {
        Budget quiet = budget.nested(Math.min(mostIterations, budget.maxIterations()), line -> {});
        return new LocalFit(fit, method, options.tolerance(), quiet).from(start);
    }

    /** An improvement adds one line to the history. */
    private Attempt better(Attempt best, Attempt other) {
        if (!other.isBetterThan(best, problem)) {
            return best;
        }
        Residuals residuals = other.verdict().residuals();
        budget.record(other.objective(), residuals.primal(), residuals.dual(), 0, Map.of());
        return other;
    }
}
