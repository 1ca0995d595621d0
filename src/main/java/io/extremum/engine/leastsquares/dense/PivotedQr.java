package io.extremum.engine.leastsquares.dense;

import io.extremum.engine.linalg.dense.DenseKernels;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** AP = QR by Householder reflections with column pivoting, stopped where the rank ends. */
public final class PivotedQr implements Factorization {
    private final double[][] columns;
    private final int rows;
    private final int[] order;
    private final double[] diagonal;
    private final int rank;
    private @Nullable PivotedQr transposedTop;

    public PivotedQr(double[][] columns, int rows, double threshold) {
        this.columns = columns.clone();
        this.rows = rows;
        order = new int[columns.length];
        Arrays.setAll(order, j -> j);
        diagonal = new double[Math.min(rows, columns.length)];
        int k = 0;
        while (k < diagonal.length && eliminate(k, threshold)) {
            k++;
        }
        rank = k;
    }

    /** Reflects the longest remaining column onto row k, and leaves the reflector in its place. */
    private boolean eliminate(int k, double threshold) {
        int longest = k;
        double largest = 0;
        for (int j = k; j < columns.length; j++) {
            double square = DenseKernels.dot(rows - k, columns[j], k, columns[j], k);
            if (square > largest) {
                largest = square;
                longest = j;
            }
        }
        if (largest <= Math.max(threshold * threshold, Triangle.NEGLIGIBLE_SQUARE)) {
            return false;
        }
        double[] pivot = columns[longest];
        columns[longest] = columns[k];
        columns[k] = pivot;
        int original = order[longest];
        order[longest] = order[k];
        order[k] = original;
        diagonal[k] = -Math.copySign(Math.sqrt(largest), pivot[k]);
        pivot[k] -= diagonal[k];
        for (int j = k + 1; j < columns.length; j++) {
            reflect(k, columns[j]);
        }
        return true;
    }

    private void reflect(int k, double[] y) {
        double[] reflector = columns[k];
        double factor = DenseKernels.dot(rows - k, reflector, k, y, k) / diagonal[k] / reflector[k];
        DenseKernels.addScaled(rows - k, factor, reflector, k, y, k);
    }

    @Override
    public int rank() {
        return rank;
    }

    /** y ← Qᵀy. The entries from {@code rank()} on are then the part of y outside the span of A. */
    public void rotate(double[] y) {
        for (int k = 0; k < rank; k++) {
            reflect(k, y);
        }
    }

    /** y ← Qy. */
    public void rotateBack(double[] y) {
        for (int k = rank - 1; k >= 0; k--) {
            reflect(k, y);
        }
    }

    @Override
    public double[] solve(double[] b) {
        double[] y = b.clone();
        rotate(y);
        return unpivot(rank == columns.length ? substitute(y) : transposedTop().solveTransposed(y));
    }

    @Override
    public double[] solveTransposed(double[] g) {
        double[] y = new double[rows];
        for (int k = 0; k < rank; k++) {
            y[k] = (g[order[k]] - DenseKernels.dot(k, columns[k], 0, y, 0)) / diagonal[k];
        }
        rotateBack(y);
        return y;
    }

    @Override
    public double[][] nullSpace() {
        double[][] basis = new double[columns.length - rank][];
        for (int j = rank; j < columns.length; j++) {
            double[] direction = Arrays.copyOf(substitute(Arrays.copyOf(columns[j], rank)), columns.length);
            direction[j] = -1;
            basis[j - rank] = unpivot(direction);
        }
        return basis;
    }

    private double[] substitute(double[] y) {
        for (int k = rank - 1; k >= 0; k--) {
            y[k] /= diagonal[k];
            DenseKernels.addScaled(k, -y[k], columns[k], 0, y, 0);
        }
        return y;
    }

    private double[] unpivot(double[] pivoted) {
        double[] u = new double[columns.length];
        for (int k = 0; k < u.length; k++) {
            u[order[k]] = pivoted[k];
        }
        return u;
    }

    /** The factors of the transposed top rows of R, which complete the orthogonal decomposition. */
    private PivotedQr transposedTop() {
        if (transposedTop == null) {
            double[][] top = new double[rank][columns.length];
            for (int k = 0; k < rank; k++) {
                top[k][k] = diagonal[k];
                for (int j = k + 1; j < columns.length; j++) {
                    top[k][j] = columns[j][k];
                }
            }
            transposedTop = new PivotedQr(top, columns.length, 0);
        }
        return transposedTop;
    }
}
