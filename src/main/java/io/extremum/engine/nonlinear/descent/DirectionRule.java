package io.extremum.engine.nonlinear.descent;

import io.extremum.engine.nonlinear.attempt.Site;
import java.util.Map;

/** How a line-search method chooses its directions. One instance serves one run. */
public interface DirectionRule {

    /** A direction of descent. The gradient is 0 at the pinned variables, where the direction is ignored. */
    double[] direction(Site site, double[] gradient, boolean[] pinned);

    /** Takes note of a step and of the gradient's change over it, both 0 at the pinned variables. */
    default void learn(double[] step, double[] change) {}

    /** Drops what was learnt; false if there was nothing to drop. */
    default boolean forget() {
        return false;
    }

    /** Whether the last direction also has about the right length. */
    boolean knowsLength();

    /** The share of the slope that a Wolfe search may leave. */
    default double flatness() {
        return 0.9;
    }

    /** The rule's own quantities, for the history. */
    default Map<String, Double> details() {
        return Map.of();
    }
}
