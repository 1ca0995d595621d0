package io.extremum.engine.linalg.dense;

import io.extremum.engine.solve.Budget;
import java.util.Arrays;

/**
 * Work space for a partial LDLᵀ factorization: the lower triangle of a symmetric matrix, stored by whole columns.
 * Eliminated columns hold L below the diagonal; the others hold the Schur complement.
 */
public final class Front {
    /** Multiply-adds below which packing for the tile kernel costs more than it saves. */
    private static final int SMALL_UPDATE = 1500;

    private final BlockProduct product;
    private int order;
    private double[] entries = new double[0];
    private double[] diagonal = new double[0];
    private double[] coupling = new double[0];
    private int[] labels = new int[0];

    public Front(boolean parallel) {
        product = new BlockProduct(parallel);
    }

    /** Makes this the zero matrix of the given order. */
    public void reset(int newOrder, Budget budget) {
        order = newOrder;
        if (labels.length < order) {
            reserve(order + order / 16, budget);
        }
        if (order <= 32) {
            Arrays.fill(entries, 0, order * order, 0);
        } else {
            for (int j = 0; j < order; j++) {
                Arrays.fill(entries, j * order + j, (j + 1) * order, 0);
            }
        }
        Arrays.fill(coupling, 0, order, 0);
    }

    /** Makes room for matrices up to the given order. The contents are lost. */
    public void reserve(int capacity, Budget budget) {
        long size = (long) capacity * capacity;
        budget.admit(
                size > Integer.MAX_VALUE ? Long.MAX_VALUE : Double.BYTES * size, "a dense block of the factorization");
        entries = new double[Math.toIntExact(size)];
        diagonal = new double[capacity];
        coupling = new double[capacity];
        labels = new int[capacity];
    }

    public int order() {
        return order;
    }

    /** Entry (i, j), for i ≥ j, lies at {@code i + j * order()}. */
    public double[] entries() {
        return entries;
    }

    /** The diagonal of D. */
    public double[] diagonal() {
        return diagonal;
    }

    /** The entries of D below its diagonal: nonzero at the first column of each 2 × 2 pivot. */
    public double[] coupling() {
        return coupling;
    }

    /** The caller's name for each row, carried along when rows are exchanged. */
    public int[] labels() {
        return labels;
    }

    /** Eliminates column k with the given pivot, and updates the later columns before {@code end}. */
    void eliminate(int k, double pivot, int end) {
        double[] a = entries;
        int n = order;
        int column = k * n;
        double inverse = pivot == 0 ? 0 : 1 / pivot;
        diagonal[k] = pivot;
        for (int j = k + 1; j < end; j++) {
            double multiplier = a[column + j] * inverse;
            if (multiplier != 0) {
                DenseKernels.addScaled(n - j, -multiplier, a, column + j, a, j * n + j);
            }
        }
        DenseKernels.copyScaled(n - k - 1, inverse, a, column + k + 1, a, column + k + 1);
    }

    /** Brings columns {@code from} to {@code to} up to date with pivots that were eliminated without them. */
    void update(int firstPivot, int endPivot, int from, int to, Budget budget) {
        int depth = endPivot - firstPivot;
        if (depth > 2 && (long) depth * (to - from) * (order - from) >= SMALL_UPDATE) {
            product.subtractPivots(this, firstPivot, endPivot, from, to, budget);
            return;
        }
        double[] a = entries;
        int n = order;
        for (int j = from; j < to; j++) {
            for (int k = firstPivot; k < endPivot; k++) {
                double multiplier = diagonal[k] * a[k * n + j];
                if (coupling[k] != 0) {
                    multiplier += coupling[k] * a[(k + 1) * n + j];
                } else if (k > 0 && coupling[k - 1] != 0) {
                    multiplier += coupling[k - 1] * a[(k - 1) * n + j];
                }
                if (multiplier != 0) {
                    DenseKernels.addScaled(n - j, -multiplier, a, k * n + j, a, j * n + j);
                }
            }
        }
    }

    /** Exchanges rows and columns i and j, for i ≤ j. */
    void exchange(int i, int j) {
        if (i == j) {
            return;
        }
        int n = order;
        for (int k = 0; k < i; k++) {
            swap(k * n + i, k * n + j);
        }
        swap(i * n + i, j * n + j);
        for (int k = i + 1; k < j; k++) {
            swap(i * n + k, k * n + j);
        }
        for (int k = j + 1; k < n; k++) {
            swap(i * n + k, j * n + k);
        }
        int label = labels[i];
        labels[i] = labels[j];
        labels[j] = label;
    }

    private void swap(int p, int q) {
        double kept = entries[p];
        entries[p] = entries[q];
        entries[q] = kept;
    }
}
