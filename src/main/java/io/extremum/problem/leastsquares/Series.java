package io.extremum.problem.leastsquares;

import io.extremum.engine.leastsquares.model.ResidualModel;
import java.util.function.UnaryOperator;

/**
 * One run of measurements: a formula over the rows of a table, the rows of a matrix, or the formulas that use no column.
 * The arrays cover every row, also those that are skipped.
 *
 * @param residuals weighted, for the rows that are kept
 * @param weights 1/σ, or NaN for a row that is skipped
 * @param model the model's value in each row, for given parameters
 * @param observed the other side in each row; 0 for plain residuals
 */
record Series(
        ResidualModel residuals, double[] weights, UnaryOperator<double[]> model, UnaryOperator<double[]> observed) {

    int rows() {
        return weights.length;
    }

    boolean keeps(int row) {
        return !Double.isNaN(weights[row]);
    }

    /** The norm of the weighted values in the rows that are kept. */
    static double weightedNorm(double[] values, double[] weights) {
        double square = 0;
        for (int i = 0; i < values.length; i++) {
            double weighted = values[i] * weights[i];
            square += Double.isFinite(weighted) ? weighted * weighted : 0;
        }
        return Math.sqrt(square);
    }
}
