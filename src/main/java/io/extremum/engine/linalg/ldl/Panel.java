package io.extremum.engine.linalg.ldl;

import io.extremum.engine.linalg.dense.DenseKernels;
import io.extremum.engine.linalg.dense.Front;
import io.extremum.engine.solve.Budget;

/** What one front leaves behind: its columns of L, packed, its blocks of D⁻¹, and the steps that its rows belong to. */
final class Panel {
    private static final double[] NONE = {};

    int[] steps = {};
    int order;
    int pivots;
    /** Columns that found no stable pivot here and go on to the parent. They follow the pivots in {@link #steps}. */
    int delayed;

    int negative;
    int zero;
    private double[] l = NONE;
    /** For each column, the diagonal entry of D⁻¹ and the one below it. */
    private double[] inverse = NONE;

    void take(Front front, int eliminated, int candidates, Budget budget) {
        order = front.order();
        pivots = eliminated;
        delayed = candidates - eliminated;
        if (steps.length < order) {
            steps = new int[order];
        }
        System.arraycopy(front.labels(), 0, steps, 0, order);
        int size = columnAt(pivots);
        if (l.length < size) {
            budget.admit((long) Double.BYTES * size, "the factorization");
            l = new double[size];
        }
        for (int k = 0, at = 0; k < pivots; at += order - k - 1, k++) {
            System.arraycopy(front.entries(), k * order + k + 1, l, at, order - k - 1);
        }
        invertPivots(front.diagonal(), front.coupling());
    }

    private int columnAt(int k) {
        return (int) ((long) k * order - (long) k * (k + 1) / 2);
    }

    private void invertPivots(double[] diagonal, double[] coupling) {
        if (inverse.length < 2 * pivots) {
            inverse = new double[2 * pivots];
        }
        negative = 0;
        zero = 0;
        for (int k = 0; k < pivots; k += coupling[k] == 0 ? 1 : 2) {
            if (coupling[k] == 0) {
                inverse[2 * k] = diagonal[k] == 0 ? 0 : 1 / diagonal[k];
                inverse[2 * k + 1] = 0;
                negative += diagonal[k] < 0 ? 1 : 0;
                zero += diagonal[k] == 0 ? 1 : 0;
            } else {
                double determinant = diagonal[k] * diagonal[k + 1] - coupling[k] * coupling[k];
                inverse[2 * k] = diagonal[k + 1] / determinant;
                inverse[2 * k + 1] = -coupling[k] / determinant;
                inverse[2 * k + 2] = diagonal[k] / determinant;
                inverse[2 * k + 3] = 0;
                negative += determinant < 0 ? 1 : diagonal[k] < 0 ? 2 : 0;
            }
        }
    }

    /** Applies D⁻¹ L⁻¹ for these columns to x, which is indexed by step. */
    void forward(double[] x, double[] local) {
        gather(x, local);
        for (int k = 0, at = 0; k < pivots; at += order - k - 1, k++) {
            DenseKernels.addScaled(order - k - 1, -local[k], l, at, local, k + 1);
        }
        double carried = 0;
        for (int k = 0; k < pivots; k++) {
            double coupling = inverse[2 * k + 1];
            x[steps[k]] = inverse[2 * k] * local[k] + (coupling == 0 ? carried : coupling * local[k + 1]);
            carried = coupling * local[k];
        }
        for (int i = pivots; i < order; i++) {
            x[steps[i]] = local[i];
        }
    }

    /** Applies L⁻ᵀ for these columns. */
    void backward(double[] x, double[] local) {
        gather(x, local);
        for (int k = pivots - 1, at = columnAt(pivots); k >= 0; k--) {
            at -= order - k - 1;
            local[k] -= DenseKernels.dot(order - k - 1, l, at, local, k + 1);
            x[steps[k]] = local[k];
        }
    }

    private void gather(double[] x, double[] local) {
        for (int i = 0; i < order; i++) {
            local[i] = x[steps[i]];
        }
    }
}
