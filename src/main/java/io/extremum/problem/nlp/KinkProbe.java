package io.extremum.problem.nlp;

import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.nonlinear.NonlinearSolver;
import io.extremum.engine.nonlinear.model.NonlinearOptions;
import io.extremum.engine.nonlinear.model.NonlinearPoint;
import io.extremum.engine.nonlinear.model.NonlinearProgram;
import io.extremum.engine.nonlinear.model.NonlinearSolution;
import io.extremum.engine.solve.Budget;
import io.extremum.engine.solve.Status;
import java.util.Optional;
import java.util.Random;

/**
 * Tests an optimum that lies on a kink. The derivatives there see one side only, so |x| at 0 passes for a maximum. Short
 * runs from either side of the point show whether a better one lies near.
 */
final class KinkProbe {
    private static final double STEP = 1e-3;
    private static final int MOST_ITERATIONS = 100;

    private KinkProbe() {}

    /** A feasible point with a clearly better objective, if a run from beside the solution finds one. */
    static Optional<NonlinearPoint> refute(
            NonlinearProgram program, NonlinearSolution solution, NonlinearOptions options, Budget budget) {
        double[] x = solution.point().x();
        Random random = new Random(options.seed());
        double[] direction = new double[x.length];
        for (int j = 0; j < x.length; j++) {
            direction[j] = STEP * (1 + Math.abs(x[j])) * random.nextGaussian();
        }
        double margin = Status.INACCURATE_FACTOR * options.tolerance() * Math.abs(solution.objective());
        for (int side = -1; side <= 1 && !budget.isInterrupted(); side += 2) {
            double[] beside = x.clone();
            Vectors.addScaled(side, direction, beside);
            NonlinearOptions probe =
                    options.withStarts(1).withWarmStart(NonlinearPoint.withoutDuals(beside, program.rowCount()));
            NonlinearSolution found = NonlinearSolver.solve(program, probe, budget.nested(MOST_ITERATIONS, line -> {}));
            double gain = (solution.objective() - found.objective()) * (program.isMaximization() ? -1 : 1);
            if (found.residuals().primal() <= options.tolerance() && gain > margin + 10 * options.tolerance()) {
                return Optional.of(found.point());
            }
        }
        return Optional.empty();
    }
}
