package io.extremum.engine.nonlinear.subproblem;

import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.nonlinear.attempt.Attempt;
import io.extremum.engine.nonlinear.model.NonlinearProgram;

/**
 * A floor under the multipliers that weigh the inequalities' curvature in the Hessian. A linearized row that is slack has
 * no multiplier, so a model would not see it bend until the step had crossed it; along a chain of such rows each iteration
 * would discover only one more. The floor rises while steps are cut short, and vanishes superlinearly with full ones.
 */
public final class Caution {
    private static final double FIRST = 1;
    private static final double SHORT_STEP = 0.1;

    private final NonlinearProgram program;
    private double floor;

    /** A warm start's multipliers are trusted as they are. */
    public Caution(Attempt attempt) {
        program = attempt.program();
        floor = Vectors.maxNorm(attempt.start().rowDuals()) > 0 ? 0 : FIRST;
    }

    public double[] raise(double[] rowDuals) {
        double[] raised = rowDuals.clone();
        for (int i = 0; i < raised.length; i++) {
            if (program.rowUpper()[i] == Double.POSITIVE_INFINITY && Double.isFinite(program.rowLower()[i])) {
                raised[i] = Math.max(raised[i], floor);
            } else if (program.rowLower()[i] == Double.NEGATIVE_INFINITY && Double.isFinite(program.rowUpper()[i])) {
                raised[i] = Math.min(raised[i], -floor);
            }
        }
        return raised;
    }

    /** Takes note of the share of the last step that was taken, and of that step's relative length. */
    public void observe(double share, double length) {
        if (share >= 1) {
            floor *= Math.min(0.1, 1e3 * length);
        } else if (share < SHORT_STEP) {
            floor = Math.min(FIRST, 10 * floor);
        }
    }
}
