package io.extremum.engine.nonlinear.line;

import io.extremum.engine.linalg.Vectors;

/**
 * Closes in on a minimum by cubic interpolation. The function falls from the low end towards the far end, where it is
 * higher, rising or undefined, so a minimum lies between them.
 */
final class CubicZoom {
    private Probe low;
    private Probe far;
    private double lastWidth = Double.POSITIVE_INFINITY;
    private double widthBeforeLast = Double.POSITIVE_INFINITY;

    CubicZoom(Probe low, Probe far) {
        this.low = low;
        this.far = far;
    }

    Probe low() {
        return low;
    }

    double width() {
        return Math.abs(far.t() - low.t());
    }

    /** Where to look next: at least the given share of the width from either end, and halfway if progress is slow. */
    double next(double margin) {
        double share = minimumShare();
        boolean isSlow = width() > 0.5 * widthBeforeLast;
        share = isSlow || !(share > 0 && share < 1) ? 0.5 : Vectors.clamp(share, margin, 1 - margin);
        return low.t() + share * (far.t() - low.t());
    }

    /** Takes a probe between the ends; one that is {@code tooHigh} becomes the far end whatever its slope. */
    void take(Probe probe, boolean tooHigh) {
        widthBeforeLast = lastWidth;
        lastWidth = width();
        if (!tooHigh && !probe.isClearlyAbove(low) && probe.slope() * (far.t() - low.t()) < 0) {
            low = probe;
        } else {
            far = probe;
        }
    }

    /** The minimum of the interpolant, with the low end at 0 and the far end at 1. */
    private double minimumShare() {
        double span = far.t() - low.t();
        double first = low.slope() * span;
        double last = far.slope() * span;
        double rise = far.value() - low.value();
        if (!Double.isFinite(last)) {
            return first / (2 * (first - rise));
        }
        if (last - first < 1e-9 * Math.abs(low.value())) {
            // The values differ by little more than rounding, but the slopes are still exact.
            return first / (first - last);
        }
        double quadratic = 3 * rise - 2 * first - last;
        double cubic = first + last - 2 * rise;
        return -first / (quadratic + Math.sqrt(quadratic * quadratic - 3 * cubic * first));
    }
}
