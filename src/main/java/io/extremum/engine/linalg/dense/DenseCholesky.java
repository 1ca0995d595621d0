package io.extremum.engine.linalg.dense;

import io.extremum.engine.solve.Budget;

/** The Cholesky factorization of a dense positive definite matrix, held as L D Lᵀ. Reusable for matrices of one order. */
public final class DenseCholesky {
    private final int order;
    private final Front front;
    private final double[] original;
    private final Budget unlimited = Budget.unlimited();

    public DenseCholesky(int order) {
        this(order, true);
    }

    public DenseCholesky(int order, boolean parallel) {
        this.order = order;
        front = new Front(parallel);
        front.reserve(order, unlimited);
        original = new double[order];
    }

    /**
     * Factors a symmetric matrix, of which {@code matrix[i + j * order]} is read for i ≥ j: the upper triangle of a
     * matrix stored by rows. Returns whether it is positive definite to working precision.
     */
    public boolean factor(double[] matrix) {
        return factor(matrix, unlimited);
    }

    /** As {@link #factor(double[])}; the factors mean nothing if the budget is interrupted afterwards. */
    public boolean factor(double[] matrix, Budget budget) {
        front.reset(order, budget);
        for (int j = 0; j < order; j++) {
            int at = j * order + j;
            if (!(matrix[at] > 0)) {
                return false;
            }
            original[j] = matrix[at];
            front.labels()[j] = j;
            System.arraycopy(matrix, at, front.entries(), at, order - j);
        }
        return StaticPivoting.factor(front, order, original, budget) == 0;
    }

    /** Replaces b by A⁻¹ b. */
    public void solve(double[] b) {
        double[] l = front.entries();
        for (int j = 0; j < order; j++) {
            DenseKernels.addScaled(order - j - 1, -b[j], l, j * order + j + 1, b, j + 1);
        }
        for (int j = order - 1; j >= 0; j--) {
            b[j] = b[j] / front.diagonal()[j] - DenseKernels.dot(order - j - 1, l, j * order + j + 1, b, j + 1);
        }
    }

    /** Entry (i, j) of the lower triangular G with G Gᵀ = A. */
    public double lower(int i, int j) {
        double root = Math.sqrt(front.diagonal()[j]);
        return i < j ? 0 : i == j ? root : root * front.entries()[j * order + i];
    }

    public double logDeterminant() {
        double sum = 0;
        for (int j = 0; j < order; j++) {
            sum += Math.log(front.diagonal()[j]);
        }
        return sum;
    }
}
