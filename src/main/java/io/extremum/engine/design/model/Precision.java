package io.extremum.engine.design.model;

import java.util.Arrays;

/**
 * What a set of measurements says about the parameters.
 *
 * @param objective the criterion, with its robust term; infinite if a parameter of interest is not determined
 * @param nominal the criterion without the robust term
 * @param covariance of all parameters in their own units; NaN for those that are not determined
 */
public record Precision(double objective, double nominal, double[][] covariance) {
    /** Whether the criterion neither overflowed nor vanished. */
    public boolean isInRange() {
        return objective >= Double.MIN_NORMAL && Double.isFinite(objective);
    }

    public double standardError(int parameter) {
        return Math.sqrt(covariance[parameter][parameter]);
    }

    /** Those of these parameters that take part in a direction that the measurements cannot see. */
    public int[] undetermined(int[] parameters) {
        return Arrays.stream(parameters)
                .filter(j -> Double.isNaN(covariance[j][j]))
                .toArray();
    }
}
