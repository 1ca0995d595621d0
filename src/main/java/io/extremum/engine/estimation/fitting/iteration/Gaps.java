package io.extremum.engine.estimation.fitting.iteration;

/**
 * How a descent treats the gaps at nodes and ties.
 *
 * @param weight of a relative gap, over the norm of the data
 * @param areResiduals whether they count in the objective and may stay open, which leads a poor start towards the data
 */
public record Gaps(double weight, boolean areResiduals) {
    /** Equations, as rows so heavy that a step leaves gaps of the order of weight⁻², which is rounding. */
    public static final Gaps CLOSED = new Gaps(1e8, false);

    public static Gaps penalized(double weight) {
        return new Gaps(weight, true);
    }
}
