package io.extremum.engine.nonlinear.attempt;

/** Comparisons of merit values that allow for their rounding errors. */
public final class Rounding {
    private static final double SURE = 4e-15;
    /** Cancellation inside a function can make its value this much less exact than its size suggests. */
    private static final double POSSIBLE = 1e-10;

    private Rounding() {}

    /**
     * Whether a value fell by the given share of the predicted decrease. Where the prediction is too small to show in
     * the values, it is believed unless they clearly rose.
     */
    public static boolean confirms(double before, double after, double predicted, double share) {
        double size = Math.abs(before);
        return after <= before - share * predicted + SURE * size
                || (Math.abs(predicted) <= 1e-3 * POSSIBLE * size && after <= before + POSSIBLE * size);
    }
}
