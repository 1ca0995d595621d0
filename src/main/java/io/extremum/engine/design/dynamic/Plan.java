package io.extremum.engine.design.dynamic;

import io.extremum.engine.design.model.Run;
import java.util.List;

/**
 * Runs with the logarithm of their objective.
 *
 * @param violation the largest of any constraint or the budget, relative to its size
 * @param stationarity the dual residual of the last search over the settings; NaN if they have changed since
 */
record Plan(List<Run> runs, double value, double violation, double stationarity) {
    static final double FEASIBLE = 1e-7;

    /** A gain below this may be the integrator's error. */
    private static final double LEAST_GAIN = 1e-7;

    boolean isFeasible() {
        return violation <= FEASIBLE && Double.isFinite(value);
    }

    boolean isBetterThan(Plan other) {
        if (isFeasible() != other.isFeasible()) {
            return isFeasible();
        }
        return isFeasible() ? value < other.value - LEAST_GAIN : Double.isFinite(value) && violation < other.violation;
    }

    /** The other if it is better, and else this. */
    Plan or(Plan other) {
        return other.isBetterThan(this) ? other : this;
    }

    double[] weights() {
        return Run.weightsOf(runs);
    }
}
