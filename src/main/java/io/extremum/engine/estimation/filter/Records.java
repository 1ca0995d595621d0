package io.extremum.engine.estimation.filter;

import io.extremum.engine.linalg.matrix.Dense;
import java.util.Arrays;

/**
 * What a filter runs over: rows at ascending times, of which the last may be times to predict for.
 *
 * @param start the time of the first belief, at or before the first row
 * @param measurements a row for each measured time, NaN where a value is missing
 * @param inputs held from each row to the next, the last row's to the end
 */
public record Records(double start, double[] times, Dense measurements, Dense inputs) {
    public int measured() {
        return measurements.rows();
    }

    double timeBefore(int row) {
        return row == 0 ? start : times[row - 1];
    }

    void readMeasurements(int row, double[] into) {
        int width = measurements.columns();
        if (row >= 0 && row < measured()) {
            System.arraycopy(measurements.data(), row * width, into, 0, width);
        } else {
            Arrays.fill(into, 0, width, Double.NaN);
        }
    }

    void readInputs(int row, double[] into) {
        int width = inputs.columns();
        System.arraycopy(inputs.data(), Math.max(0, Math.min(row, inputs.rows() - 1)) * width, into, 0, width);
    }
}
