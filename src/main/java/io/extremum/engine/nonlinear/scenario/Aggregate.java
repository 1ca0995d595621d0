package io.extremum.engine.nonlinear.scenario;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** How the scenarios' objectives, each times its weight, make one. A weight of 0 leaves a scenario's objective out. */
public enum Aggregate {
    WEIGHTED_SUM,
    /** The largest in a minimization, the smallest in a maximization. */
    WORST_CASE;

    /** A scenario within this share of the worst case may be the one that decides it. */
    private static final double TIE = 1e-5;

    /** At least one weight is above 0. */
    public double of(double[] objectives, double[] weights, boolean maximize) {
        DoubleStream weighted = IntStream.range(0, weights.length)
                .filter(k -> weights[k] > 0)
                .mapToDouble(k -> weights[k] * objectives[k]);
        return this == WEIGHTED_SUM ? weighted.sum() : (maximize ? weighted.min() : weighted.max()).orElseThrow();
    }

    /** Whether a scenario's objective may not count, so that the aggregate leaves its own choices open. */
    public boolean mayIgnore(double weight) {
        return weight == 0 || this == WORST_CASE;
    }

    /** Whether a scenario with this objective clearly does not decide the aggregate. */
    public boolean ignores(double objective, double weight, double aggregate) {
        return weight == 0 || (this == WORST_CASE && !areTied(weight * objective, aggregate));
    }

    public static boolean areTied(double value, double aggregate) {
        return Math.abs(value - aggregate) <= TIE * Math.abs(aggregate);
    }
}
