package io.extremum.engine.control.regulator.riccati;

import io.extremum.engine.linalg.matrix.Dense;
import io.extremum.engine.linalg.matrix.Schur;
import io.extremum.engine.linalg.matrix.Semidefinite;
import io.extremum.engine.linalg.matrix.WideMatrix;
import io.extremum.engine.solve.Budget;
import java.util.Map;

/**
 * Newton's method for the algebraic Riccati equation (Kleinman; Hewer), which keeps a stabilising gain stabilising. Its
 * residuals have twice the working precision, so the last correction measures the error even of an ill-conditioned P.
 *
 * @param error that correction, relative to P; infinite if the start does not stabilise
 */
record Refinement(Dense p, double error) {
    private static final int MOST_STEPS = 60;
    private static final double EXACT = 1e-13;

    /** After a smaller correction the Schur form of the loop serves again. */
    private static final double SAME_LOOP = 1e-8;

    static Refinement of(LinearQuadratic problem, Dense start, Budget budget) {
        Refinement best = new Refinement(start, Double.POSITIVE_INFINITY);
        Dense p = start;
        Schur loop = null;
        for (int k = 0; k < MOST_STEPS && !budget.isSpent(); k++) {
            Dense gain = problem.gain(p);
            if (loop == null || best.error > SAME_LOOP) {
                loop = new Schur(problem.closedLoop(gain), budget);
            }
            if (!(problem.time().growth(loop.eigenvalues()) < 0)) {
                break;
            }
            Dense correction = problem.time().lyapunov(loop, residual(problem, p, gain));
            p = p.plus(correction);
            double error = Semidefinite.relativeSize(correction, p.diagonal());
            budget.record(Double.NaN, Double.NaN, Double.NaN, error, Map.of("newton", k + 1.0));
            boolean hasStalled = best.error <= SAME_LOOP && error > best.error / 2;
            if (error < best.error) {
                best = new Refinement(p, error);
            }
            if (error <= EXACT || hasStalled || Double.isNaN(error)) {
                break;
            }
        }
        return best;
    }

    /** In the closed loop's terms, where an error in the gain enters only squared. */
    private static Dense residual(LinearQuadratic problem, Dense p, Dense gain) {
        WideMatrix law = WideMatrix.of(Dense.identity(problem.states()).above(gain.times(-1)));
        WideMatrix loop = law.transposed()
                .times(WideMatrix.of(problem.a().beside(problem.b()).transposed()));
        WideMatrix cost = law.transposed()
                .times(law.transposed().times(WideMatrix.of(problem.weight())).transposed());
        WideMatrix moved = loop.times(WideMatrix.of(p));
        WideMatrix change = problem.time().isDiscrete()
                ? moved.times(loop.transposed()).plus(WideMatrix.of(p.times(-1)))
                : moved.plus(moved.transposed());
        return cost.plus(change).high();
    }
}
