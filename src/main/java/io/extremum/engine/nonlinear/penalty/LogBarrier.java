package io.extremum.engine.nonlinear.penalty;

import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.nonlinear.attempt.Attempt;
import io.extremum.engine.nonlinear.attempt.Site;
import io.extremum.engine.nonlinear.subproblem.LocalModel;
import java.util.Map;
import java.util.Objects;

/**
 * The mixed method of Fiacco and McCormick: −μ log of each slack for the inequalities that hold strictly, and a quadratic
 * penalty of weight 1/μ for the equations. An inequality that does not yet hold is drawn inside by that penalty, and comes
 * under the barrier with the next μ.
 */
final class LogBarrier implements RowCost {
    private static final double DEFAULT_FIRST = 0.1;
    private static final double SHRINK = 0.2;
    private static final double SMALLEST = 1e-18;

    private final double[] lower;
    private final double[] upper;
    private final boolean[] isInside;
    private double barrier;

    LogBarrier(Attempt attempt, Site start) {
        lower = attempt.program().rowLower();
        upper = attempt.program().rowUpper();
        isInside = new boolean[lower.length];
        barrier = Objects.requireNonNullElse(attempt.options().tuning().barrier(), DEFAULT_FIRST);
        admit(start);
    }

    @Override
    public double at(Site site) {
        double sum = 0;
        for (int i = 0; i < lower.length; i++) {
            double value = site.rows()[i];
            if (isInside[i]) {
                sum -= barrier * (logOfSlack(value - lower[i]) + logOfSlack(upper[i] - value));
            } else {
                sum += excess(i, value) * excess(i, value) / (2 * barrier);
            }
        }
        return sum;
    }

    @Override
    public double[] multipliers(Site site) {
        double[] estimates = new double[lower.length];
        for (int i = 0; i < lower.length; i++) {
            double value = site.rows()[i];
            estimates[i] = isInside[i]
                    ? barrier / (value - lower[i]) - barrier / (upper[i] - value)
                    : -excess(i, value) / barrier;
        }
        return estimates;
    }

    @Override
    public void expand(LocalModel model, Site site) {
        double[] estimates = multipliers(site);
        for (int i = 0; i < lower.length; i++) {
            double value = site.rows()[i];
            if (isInside[i]) {
                double curvature = barrier * (Math.pow(value - lower[i], -2) + Math.pow(upper[i] - value, -2));
                model.soften(i, value, value, -estimates[i], curvature);
            } else {
                model.soften(i, lower[i] + margin(i), upper[i] - margin(i), 0, 1 / barrier);
            }
        }
    }

    @Override
    public void tighten(Site minimum) {
        admit(minimum);
        stiffen();
    }

    @Override
    public void stiffen() {
        barrier *= SHRINK;
    }

    @Override
    public boolean isExhausted() {
        return barrier < SMALLEST;
    }

    @Override
    public Map<String, Double> details() {
        return Map.of("barrier", barrier);
    }

    private void admit(Site site) {
        for (int i = 0; i < lower.length; i++) {
            double slack = Math.min(site.rows()[i] - lower[i], upper[i] - site.rows()[i]);
            isInside[i] |= slack > 1e-3 * margin(i) && margin(i) > 0;
        }
    }

    /** The penalty misses its aim by μ times the multiplier, so an aim √μ inside is met from some μ on. */
    private double margin(int row) {
        return Math.min(Math.sqrt(barrier), (upper[row] - lower[row]) / 4);
    }

    private double excess(int row, double value) {
        return value - Vectors.clamp(value, lower[row] + margin(row), upper[row] - margin(row));
    }

    private static double logOfSlack(double slack) {
        return slack == Double.POSITIVE_INFINITY ? 0 : slack > 0 ? Math.log(slack) : Double.NEGATIVE_INFINITY;
    }
}
