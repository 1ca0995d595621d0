package io.extremum.engine.nonlinear.front;

import io.extremum.engine.nonlinear.model.NonlinearPoint;
import io.extremum.engine.solve.Residuals;

/**
 * A feasible point and its objectives, all as they are minimized.
 *
 * @param point with the duals of the model's own rows
 * @param prices the weight of each objective plus the multiplier of its bound: a normal of the front
 * @param isProven whether the point was checked to be a local optimum that no near point dominates
 */
public record FrontPoint(
        NonlinearPoint point, double[] values, double[] prices, boolean isProven, Residuals residuals) {

    /** How the last objective changes along the front with this one; not finite where the front is vertical. */
    public double tradeOff(int objective) {
        return isProven ? -prices[objective] / prices[prices.length - 1] : Double.NaN;
    }

    FrontPoint unproven() {
        return new FrontPoint(point, values, prices, false, residuals);
    }
}
