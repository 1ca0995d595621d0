package io.extremum.engine.design.information;

/**
 * An objective near one sum of {@link Information}.
 *
 * @param prices the negative gradient: what a unit of each entry of the sum gains
 * @param floor no sum S has an objective below floor − log ⟨prices, S⟩, however the criterion was smoothed; −∞ for an
 *     objective that is not convex. This is the equivalence theorem: the criterion's reciprocal is concave and
 *     homogeneous, so it lies below its tangent.
 */
public record Slope(double value, double[] prices, double floor) {
    /** A lower bound on the objective of all sums whose inner product with the prices is at most this. */
    public double bound(double mostGain) {
        return floor - Math.log(mostGain);
    }
}
