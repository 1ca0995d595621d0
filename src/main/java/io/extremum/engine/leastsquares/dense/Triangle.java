package io.extremum.engine.leastsquares.dense;

import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.linalg.dense.DenseKernels;
import java.util.Arrays;

/**
 * The triangle R and the vector q = Qᵀr of a QR factorization J = QR, built by Householder reflections from blocks of
 * rows that need not be kept. For every d, ‖r + Jd‖ and ‖q + Rd‖ differ by the same amount in square.
 */
public final class Triangle {
    /** A sum of squares below this has lost digits to underflow. */
    static final double NEGLIGIBLE_SQUARE = 1e-290;

    private final int n;
    /** Column j holds the rows 0 to j of R, then zeros; column n is q. */
    private final double[][] columns;

    public Triangle(int n) {
        this.n = n;
        this.columns = new double[n + 1][n];
    }

    /** Takes in rows of J, given by columns, and of r. Overwrites both. */
    public void absorb(double[][] jacobian, double[] residuals, int rows) {
        for (int j = 0; j < n; j++) {
            double[] reflector = jacobian[j];
            double square = DenseKernels.dot(rows, reflector, 0, reflector, 0);
            if (square < NEGLIGIBLE_SQUARE) {
                continue;
            }
            double diagonal = columns[j][j];
            double length = Math.copySign(Math.sqrt(diagonal * diagonal + square), diagonal);
            double head = diagonal + length;
            columns[j][j] = -length;
            for (int k = j + 1; k <= n; k++) {
                double[] below = k < n ? jacobian[k] : residuals;
                double along = (columns[k][j] + DenseKernels.dot(rows, reflector, 0, below, 0) / head) / length;
                columns[k][j] -= along * head;
                DenseKernels.addScaled(rows, -along, reflector, 0, below, 0);
            }
        }
    }

    /** Takes in all rows that another triangle stands for, multiplied by a factor. */
    public void absorb(Triangle other, double factor) {
        double[][] rows = new double[n + 1][];
        Arrays.setAll(rows, j -> Vectors.scaled(factor, other.columns[j]));
        absorb(rows, rows[n], n);
    }

    public Triangle copy() {
        Triangle copy = new Triangle(n);
        Arrays.setAll(copy.columns, j -> columns[j].clone());
        return copy;
    }

    public void scale(double factor) {
        for (double[] column : columns) {
            Vectors.scale(factor, column);
        }
    }

    /** R by columns, not to be changed. */
    public double[][] matrix() {
        return Arrays.copyOf(columns, n);
    }

    /** q, not to be changed. */
    public double[] projection() {
        return columns[n];
    }

    /** Writes the d that makes q + Rd zero; false if some column lies within the relative threshold of those before it. */
    public boolean solve(double threshold, double[] d) {
        for (int j = 0; j < n; j++) {
            if (!(Math.abs(columns[j][j]) > threshold * Vectors.norm(columns[j]))) {
                return false;
            }
            d[j] = -columns[n][j];
        }
        for (int j = n - 1; j >= 0; j--) {
            d[j] /= columns[j][j];
            DenseKernels.addScaled(j, -d[j], columns[j], 0, d, 0);
        }
        return true;
    }
}
