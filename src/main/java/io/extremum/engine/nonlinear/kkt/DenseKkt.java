package io.extremum.engine.nonlinear.kkt;

import io.extremum.engine.linalg.SparseMatrix;
import io.extremum.engine.nonlinear.model.KktSolver;
import io.extremum.engine.solve.Budget;
import java.util.Arrays;

/** A dense LDLᵀ with the pivoting of Bunch and Kaufman, for systems so small that an ordering would cost more. */
final class DenseKkt implements KktSolver {
    private static final double GROWTH = (1 + Math.sqrt(17)) / 8;
    private static final double CANCELLED = 4 * Math.ulp(1.0);

    private final SparseMatrix hessianPattern;
    private final SparseMatrix jacobianPattern;
    private final int size;
    /** The upper triangle by rows. Elimination leaves D on the (block) diagonal and Lᵀ to the right of it. */
    private final double[][] a;
    /** The sum of the magnitudes that went into each diagonal entry, against which a pivot counts as 0. */
    private final double[] mass;

    private final int[] original;
    private final boolean[] opensPair;
    private final double[] work;

    DenseKkt(SparseMatrix hessianPattern, SparseMatrix jacobianPattern) {
        this.hessianPattern = hessianPattern;
        this.jacobianPattern = jacobianPattern;
        size = jacobianPattern.columns() + jacobianPattern.rows();
        a = new double[size][size];
        mass = new double[size];
        original = new int[size];
        opensPair = new boolean[size];
        work = new double[size];
    }

    @Override
    public Inertia factor(
            double[] hessian, double[] jacobian, double[] primalDiagonal, double[] dualDiagonal, Budget budget) {
        assemble(hessian, jacobian, primalDiagonal, dualDiagonal);
        int negative = 0;
        for (int k = 0; k < size; k += opensPair[k] ? 2 : 1) {
            opensPair[k] = choosePivot(k);
            double pivot = opensPair[k] ? a[k][k + 1] : a[k][k];
            double noise = CANCELLED * (opensPair[k] ? Math.sqrt(mass[k] * mass[k + 1]) : mass[k]);
            if (!(Math.abs(pivot) > noise)) {
                return Inertia.SINGULAR;
            }
            if (opensPair[k]) {
                eliminatePair(k);
            } else {
                eliminate(k);
            }
            negative += opensPair[k] || pivot < 0 ? 1 : 0;
        }
        return Inertia.of(negative, 0, dualDiagonal.length);
    }

    @Override
    public void solve(double[] vector) {
        for (int k = 0; k < size; k++) {
            work[k] = vector[original[k]];
        }
        for (int k = 0; k < size; k++) {
            double[] row = a[k];
            double value = work[k];
            for (int j = firstMultiplier(k); j < size; j++) {
                work[j] -= row[j] * value;
            }
        }
        for (int k = 0; k < size; k += opensPair[k] ? 2 : 1) {
            if (opensPair[k]) {
                double determinant = a[k][k] * a[k + 1][k + 1] - a[k][k + 1] * a[k][k + 1];
                double first = work[k];
                work[k] = (a[k + 1][k + 1] * first - a[k][k + 1] * work[k + 1]) / determinant;
                work[k + 1] = (a[k][k] * work[k + 1] - a[k][k + 1] * first) / determinant;
            } else {
                work[k] /= a[k][k];
            }
        }
        for (int k = size - 1; k >= 0; k--) {
            double[] row = a[k];
            double value = work[k];
            for (int j = firstMultiplier(k); j < size; j++) {
                value -= row[j] * work[j];
            }
            work[k] = value;
            vector[original[k]] = value;
        }
    }

    private int firstMultiplier(int k) {
        return opensPair[k] ? k + 2 : k + 1;
    }

    private void assemble(double[] hessian, double[] jacobian, double[] primalDiagonal, double[] dualDiagonal) {
        int n = primalDiagonal.length;
        for (int k = 0; k < size; k++) {
            Arrays.fill(a[k], k, size, 0);
            a[k][k] = k < n ? primalDiagonal[k] : -dualDiagonal[k - n];
            original[k] = k;
            opensPair[k] = false;
        }
        for (int j = 0; j < n; j++) {
            for (int p = hessianPattern.start()[j]; p < hessianPattern.start()[j + 1]; p++) {
                a[hessianPattern.index()[p]][j] += hessian[p];
            }
            for (int p = jacobianPattern.start()[j]; p < jacobianPattern.start()[j + 1]; p++) {
                a[j][n + jacobianPattern.index()[p]] = jacobian[p];
            }
        }
        for (int k = 0; k < size; k++) {
            mass[k] = Math.abs(a[k][k]);
        }
    }

    /** Moves the next pivot to position k, and tells whether it is a 2 × 2 block. */
    private boolean choosePivot(int k) {
        int partner = k;
        double largest = 0;
        for (int j = k + 1; j < size; j++) {
            if (Math.abs(a[k][j]) > largest) {
                largest = Math.abs(a[k][j]);
                partner = j;
            }
        }
        double diagonal = Math.abs(a[k][k]);
        if (!(diagonal < GROWTH * largest)) {
            return false;
        }
        double partnersLargest = 0;
        for (int j = k; j < size; j++) {
            double entry = j == partner ? 0 : Math.abs(j < partner ? a[j][partner] : a[partner][j]);
            partnersLargest = entry > partnersLargest ? entry : partnersLargest;
        }
        if (diagonal * partnersLargest >= GROWTH * largest * largest) {
            return false;
        }
        boolean pair = Math.abs(a[partner][partner]) < GROWTH * partnersLargest;
        exchange(pair ? k + 1 : k, partner);
        return pair;
    }

    private void exchange(int low, int high) {
        for (int j = 0; j < size; j++) {
            if (j != low && j != high) {
                swap(Math.min(j, low), Math.max(j, low), Math.min(j, high), Math.max(j, high));
            }
        }
        swap(low, low, high, high);
        double heldMass = mass[low];
        mass[low] = mass[high];
        mass[high] = heldMass;
        int heldIndex = original[low];
        original[low] = original[high];
        original[high] = heldIndex;
    }

    private void swap(int row, int column, int otherRow, int otherColumn) {
        double held = a[row][column];
        a[row][column] = a[otherRow][otherColumn];
        a[otherRow][otherColumn] = held;
    }

    private void eliminate(int k) {
        double[] pivotRow = a[k];
        for (int i = k + 1; i < size; i++) {
            if (pivotRow[i] != 0) {
                double multiplier = pivotRow[i] / pivotRow[k];
                double[] row = a[i];
                for (int j = i; j < size; j++) {
                    row[j] -= multiplier * pivotRow[j];
                }
                mass[i] += Math.abs(multiplier * pivotRow[i]);
                pivotRow[i] = multiplier;
            }
        }
    }

    private void eliminatePair(int k) {
        double[] upper = a[k];
        double[] lower = a[k + 1];
        double determinant = upper[k] * lower[k + 1] - upper[k + 1] * upper[k + 1];
        for (int i = k + 2; i < size; i++) {
            if (upper[i] != 0 || lower[i] != 0) {
                double first = (lower[k + 1] * upper[i] - upper[k + 1] * lower[i]) / determinant;
                double second = (upper[k] * lower[i] - upper[k + 1] * upper[i]) / determinant;
                double[] row = a[i];
                for (int j = i; j < size; j++) {
                    row[j] -= first * upper[j] + second * lower[j];
                }
                mass[i] += Math.abs(first * upper[i]) + Math.abs(second * lower[i]);
                upper[i] = first;
                lower[i] = second;
            }
        }
    }
}
