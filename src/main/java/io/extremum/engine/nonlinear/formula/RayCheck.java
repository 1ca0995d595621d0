package io.extremum.engine.nonlinear.formula;

import io.extremum.engine.convex.model.Certificate;
import io.extremum.engine.convex.model.ConvexSolution;
import io.extremum.engine.convex.model.QuadraticProgram;
import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.solve.Status;

/**
 * Holds a claim that a quadratic objective is unbounded to its formula. Multiplied out, a badly conditioned sum of
 * squares can have a Q that is singular to rounding, and so a ray along which it seems to fall for ever.
 */
final class RayCheck {
    /** The gain along a true ray exceeds the objective's own numbers by at least this factor. */
    private static final double CONVINCING_GAIN = 1e3;

    private static final double LONGEST_STEP = 1e30;

    private RayCheck() {}

    /** The same solution, or a numerical failure if the formula does not fall along its ray. */
    static ConvexSolution confirm(FormulaModel model, QuadraticProgram program, ConvexSolution solution) {
        if (program.isLinear() || !(solution.certificate() instanceof Certificate.Unboundedness ray)) {
            return solution;
        }
        double here = model.objectiveAt(solution.x());
        double size = Math.abs(here) + Math.abs(program.offset()) + Vectors.maxNorm(program.c());
        for (double step = 1; step <= LONGEST_STEP; step *= 10) {
            double[] there = solution.x().clone();
            Vectors.addScaled(step, ray.direction(), there);
            if ((here - model.objectiveAt(there)) * (model.maximize() ? -1 : 1) > CONVINCING_GAIN * size) {
                return solution;
            }
        }
        return new ConvexSolution(
                Status.NUMERICAL_FAILURE,
                "the objective is too badly conditioned to be multiplied out; the kind 'nlp' evaluates it as written",
                solution.method(),
                here,
                solution.x(),
                solution.rowDuals(),
                solution.reducedCosts(),
                solution.residuals(),
                solution.iterations(),
                null,
                null,
                solution.warnings());
    }
}
