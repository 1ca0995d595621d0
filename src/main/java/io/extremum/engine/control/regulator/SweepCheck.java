package io.extremum.engine.control.regulator;

import static java.util.Objects.requireNonNull;

import io.extremum.engine.control.regulator.riccati.RiccatiCheck;
import io.extremum.engine.linalg.matrix.Balancing;
import io.extremum.engine.linalg.matrix.Dense;
import io.extremum.engine.solve.Budget;
import io.extremum.engine.solve.Residuals;
import java.util.NavigableMap;

/** Puts a swept P(t) into its Riccati equation: at every discrete step, or by differences at times across the horizon. */
final class SweepCheck {
    private static final int PROBES = 7;

    /** The spacing of the differences over the loop's shortest time constant. */
    private static final double SPACING = 1e-3;

    private SweepCheck() {}

    static Residuals of(CostToGo solution, Budget budget) {
        NavigableMap<Double, Dense> nodes = solution.nodes();
        double end = nodes.lastKey();
        Residuals worst = new Residuals(0, 0, 0);
        if (solution.problem().at(0).time().isDiscrete()) {
            for (long step = 0; step < (long) end && !budget.isInterrupted(); step++) {
                double time = (double) step;
                Dense p = solution.at(time);
                worst = worse(
                        worst,
                        RiccatiCheck.of(
                                solution.problem().at(time),
                                solution.at(time + 1),
                                solution.gain(time),
                                p,
                                new double[p.rows()]));
            }
        } else {
            for (int k = 0; k < PROBES && !budget.isInterrupted(); k++) {
                worst = worse(worst, probe(solution, end * (k + 0.382) / PROBES));
            }
        }
        return budget.isInterrupted() ? new Residuals(Double.NaN, Double.NaN, Double.NaN) : worst;
    }

    static Residuals worse(Residuals a, Residuals b) {
        return new Residuals(
                Math.max(a.primal(), b.primal()), Math.max(a.dual(), b.dual()), Math.max(a.gap(), b.gap()));
    }

    /** Central differences of order 4, just before the node that follows this time. */
    private static Residuals probe(CostToGo solution, double near) {
        double node = requireNonNull(solution.nodes().higherKey(near));
        double before = requireNonNull(solution.nodes().lowerKey(node));
        double between = (before + node) / 2;
        Dense loop = solution.problem().at(between).closedLoop(solution.gain(between));
        double speed = Balancing.similar(loop, Balancing.of(loop)).rowSumNorm();
        double longest = Math.max(Math.ulp(node), Math.min((node - before) / 128, SPACING / speed));
        double spacing = Math.scalb(1.0, Math.getExponent(longest));
        double time = node - 3 * spacing;
        Dense near1 = solution.at(time - spacing).minus(solution.at(time + spacing));
        Dense near2 = solution.at(time - 2 * spacing).minus(solution.at(time + 2 * spacing));
        Dense descent = near1.times(8).minus(near2).times(1 / (12 * spacing));
        Dense p = solution.at(time);
        double[] floor =
                p.abs().plus(solution.at(before).abs()).times(SPACING / spacing).diagonal();
        return RiccatiCheck.of(solution.problem().at(time), p, solution.gain(time), descent, floor);
    }
}
