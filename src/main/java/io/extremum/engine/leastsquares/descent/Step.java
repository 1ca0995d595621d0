package io.extremum.engine.leastsquares.descent;

import java.util.Arrays;

/**
 * A solution d of the linearized problem. At a share α of it the model's objective has changed by α·slope +
 * ½α²·curvature, and its violation has fallen by α·restored.
 *
 * @param target x + d, exactly on the bounds that the step meets
 * @param slope rᵀJd
 * @param curvature ‖Jd‖², without the damping
 * @param duals of the constraints, as rates of change of the objective
 * @param largestDual the largest ratio of a dual's size to its constraint's weight in the violation
 */
public record Step(
        double[] direction,
        double[] target,
        double slope,
        double curvature,
        double restored,
        double[] duals,
        double largestDual) {

    Step withDuals(double[] others) {
        return new Step(direction, target, slope, curvature, restored, others, largestDual);
    }

    /** By how much the step moves the residuals. */
    public double size() {
        return Math.sqrt(curvature);
    }

    /** The point at a share of the step from x. */
    public double[] pointAt(double[] x, double share) {
        if (share == 1) {
            return target;
        }
        double[] point = new double[x.length];
        Arrays.setAll(point, j -> x[j] + share * (target[j] - x[j]));
        return point;
    }

    /** ‖Dd‖ for the diagonal matrix D. */
    public double length(double[] scale) {
        double square = 0;
        for (int j = 0; j < scale.length; j++) {
            square += (scale[j] * direction[j]) * (scale[j] * direction[j]);
        }
        return Math.sqrt(square);
    }
}
