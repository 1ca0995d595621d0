package io.extremum.engine.control.regulator.riccati;

import io.extremum.engine.linalg.matrix.Dense;
import io.extremum.engine.linalg.matrix.Semidefinite;
import io.extremum.engine.solve.Budget;
import java.util.Map;

/**
 * The structure-preserving doubling algorithm (Chu, Fan and Lin): the k-th iterate is the cost to go over 2ᵏ steps. It
 * inverts no A, and finds the stabilising solution if the cost sees every unstable mode.
 */
final class Doubling {
    private static final int MOST_DOUBLINGS = 70;

    /** Convergence is quadratic, so the error after such a change is far smaller. */
    private static final double SETTLED = 1e-11;

    private Doubling() {}

    static Dense solve(LinearQuadratic problem, Budget budget) {
        RiccatiMap map = problem.time().isDiscrete() ? problem.reduced() : cayley(problem.reduced());
        for (int k = 0; k < MOST_DOUBLINGS && !budget.isSpent(); k++) {
            RiccatiMap twice = map.after(map);
            double change = Semidefinite.relativeSize(
                    twice.h().minus(map.h()), twice.h().diagonal());
            if (!Double.isFinite(change)) {
                break;
            }
            map = twice;
            budget.record(Double.NaN, Double.NaN, Double.NaN, change, Map.of());
            if (change <= SETTLED) {
                break;
            }
        }
        return map.h();
    }

    /** A discrete problem with the same solution, by s ↦ (s + γ)/(s − γ) with γ beyond the eigenvalues of A. */
    private static RiccatiMap cayley(RiccatiMap equation) {
        double size = 1.25 * equation.a().rowSumNorm()
                + Math.sqrt(equation.g().maxNorm()) * Math.sqrt(equation.h().maxNorm());
        double gamma = size > 0 ? size : 1;
        Dense identity = Dense.identity(equation.a().rows());
        Dense shifted = equation.a().shifted(-gamma);
        Dense inverse = shifted.solve(identity);
        Dense reach = inverse.times(equation.g());
        Dense w = shifted.transposed()
                .plus(equation.h().times(reach))
                .solve(identity)
                .times(2 * gamma);
        return new RiccatiMap(
                w.transposed().shifted(1),
                reach.times(w).symmetrized(),
                w.times(equation.h()).times(inverse).symmetrized());
    }
}
