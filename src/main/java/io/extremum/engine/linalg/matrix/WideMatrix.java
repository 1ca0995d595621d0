package io.extremum.engine.linalg.matrix;

/**
 * A matrix as the unrounded sum of two, for residuals in twice the working precision (Ogita, Rump and Oishi, "Accurate
 * Sum and Dot Product").
 */
public record WideMatrix(Dense high, Dense low) {
    public static WideMatrix of(Dense matrix) {
        return new WideMatrix(matrix, Dense.zeros(matrix.rows(), matrix.columns()));
    }

    public WideMatrix times(WideMatrix other) {
        double[][] right = other.high.toRows();
        int width = other.high.columns();
        double[][] sum = new double[high.rows()][width];
        double[][] error = high.times(other.low).plus(low.times(other.high)).toRows();
        for (int i = 0; i < sum.length; i++) {
            for (int k = 0; k < right.length; k++) {
                if (high.get(i, k) != 0) {
                    accumulate(high.get(i, k), right[k], sum[i], error[i]);
                }
            }
        }
        return normalized(Dense.of(sum), Dense.of(error));
    }

    public WideMatrix plus(WideMatrix other) {
        double[] sum = high.data().clone();
        Dense error = low.plus(other.low);
        accumulate(1, other.high.data(), sum, error.data());
        return normalized(new Dense(high.rows(), high.columns(), sum), error);
    }

    public WideMatrix transposed() {
        return new WideMatrix(high.transposed(), low.transposed());
    }

    /** After cancellation the error may be the larger part; afterwards the high part is the rounded whole. */
    private static WideMatrix normalized(Dense sum, Dense error) {
        Dense low = Dense.zeros(sum.rows(), sum.columns());
        accumulate(1, error.data(), sum.data(), low.data());
        return new WideMatrix(sum, low);
    }

    private static void accumulate(double factor, double[] row, double[] sum, double[] error) {
        for (int j = 0; j < row.length; j++) {
            double product = factor * row[j];
            double total = sum[j] + product;
            double taken = total - sum[j];
            error[j] += (sum[j] - (total - taken)) + (product - taken) + Math.fma(factor, row[j], -product);
            sum[j] = total;
        }
    }
}
