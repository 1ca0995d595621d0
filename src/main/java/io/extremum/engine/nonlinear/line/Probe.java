package io.extremum.engine.nonlinear.line;

import io.extremum.engine.nonlinear.attempt.Site;

/** A site on a line, at the parameter t, with the objective's slope along the line; NaN if that was not evaluated. */
record Probe(double t, Site site, double slope) {

    /** The objective, or infinity where it is not defined. */
    double value() {
        return site.isDefined() ? site.objective() : Double.POSITIVE_INFINITY;
    }

    /** Whether this value exceeds the other by more than rounding could explain. */
    boolean isClearlyAbove(Probe other) {
        return value() > other.value() + 1e-12 * Math.abs(other.value());
    }
}
