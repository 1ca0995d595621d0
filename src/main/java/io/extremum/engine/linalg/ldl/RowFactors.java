package io.extremum.engine.linalg.ldl;

import io.extremum.engine.linalg.SparseMatrix;
import io.extremum.engine.linalg.dense.StaticPivoting;
import io.extremum.engine.linalg.ordering.EliminationTree;
import io.extremum.engine.solve.Budget;
import java.util.Arrays;
import java.util.Optional;

/** The up-looking factorization, for very sparse factors: row k of L solves a triangular system with the rows above. */
final class RowFactors implements Factors {
    private static final int ROWS_PER_BUDGET_CHECK = 4096;

    private final int n;
    private final int[] order;
    private final PermutedPattern upper;
    private final int[] columnStart;
    private final int[] rowOf;
    private final double[] l;
    private final double[] inversePivot;
    /** The pattern of L again by rows, ascending, with each entry's place in its column. */
    private final int[] rowStart;

    private final int[] columnOf;
    private final int[] placeOf;
    private final double[] work;

    RowFactors(SparseMatrix triangle, EliminationTree tree, Budget budget) {
        budget.admit(tree.fill() * (Double.BYTES + 3 * Integer.BYTES), "the factorization");
        order = tree.order();
        n = order.length;
        upper = PermutedPattern.of(triangle, order, false);
        columnStart = new int[n + 1];
        for (int k = 0; k < n; k++) {
            columnStart[k + 1] = columnStart[k] + tree.below()[k];
        }
        int fill = columnStart[n];
        rowOf = new int[fill];
        l = new double[fill];
        inversePivot = new double[n];
        rowStart = new int[n + 1];
        columnOf = new int[fill];
        placeOf = new int[fill];
        work = new double[n];
        findPattern(tree.parent());
    }

    private void findPattern(int[] parent) {
        int[] next = Arrays.copyOf(columnStart, n);
        int[] reachedBy = new int[n];
        for (int k = 0; k < n; k++) {
            reachedBy[k] = k;
            rowStart[k + 1] = rowStart[k];
            for (int p = upper.start()[k]; p < upper.start()[k + 1]; p++) {
                for (int j = upper.row()[p]; reachedBy[j] != k; j = parent[j]) {
                    reachedBy[j] = k;
                    rowOf[next[j]++] = k;
                    rowStart[k + 1]++;
                }
            }
        }
        System.arraycopy(rowStart, 0, next, 0, n);
        for (int j = 0; j < n; j++) {
            for (int p = columnStart[j]; p < columnStart[j + 1]; p++) {
                int at = next[rowOf[p]]++;
                columnOf[at] = j;
                placeOf[at] = p;
            }
        }
    }

    @Override
    public Optional<Inertia> factorInOrder(double[] values, Budget budget) {
        Arrays.fill(work, 0);
        int negative = 0;
        int replaced = 0;
        for (int k = 0; k < n; k++) {
            if ((k + 1) % ROWS_PER_BUDGET_CHECK == 0 && budget.isInterrupted()) {
                return Optional.empty();
            }
            for (int p = upper.start()[k], end = upper.start()[k + 1]; p < end; p++) {
                work[upper.row()[p]] = values[upper.source()[p]];
            }
            double original = work[k];
            work[k] = 0;
            double pivot = original - eliminateRow(k);
            if (StaticPivoting.isLost(pivot, original)) {
                pivot = StaticPivoting.replacement(pivot, original);
                replaced++;
            } else if (pivot < 0) {
                negative++;
            }
            inversePivot[k] = 1 / pivot;
        }
        return Optional.of(new Inertia(n - negative - replaced, negative, replaced));
    }

    /** Turns the scattered row into row k of L, and returns what that takes from the diagonal. */
    private double eliminateRow(int k) {
        double taken = 0;
        for (int q = rowStart[k], end = rowStart[k + 1]; q < end; q++) {
            int j = columnOf[q];
            int place = placeOf[q];
            double entry = work[j];
            work[j] = 0;
            for (int p = columnStart[j]; p < place; p++) {
                work[rowOf[p]] -= l[p] * entry;
            }
            double multiplier = entry * inversePivot[j];
            l[place] = multiplier;
            taken += multiplier * entry;
        }
        return taken;
    }

    @Override
    public void solve(double[] b) {
        for (int k = 0; k < n; k++) {
            double sum = b[order[k]];
            for (int q = rowStart[k], end = rowStart[k + 1]; q < end; q++) {
                sum -= l[placeOf[q]] * work[columnOf[q]];
            }
            work[k] = sum;
        }
        for (int k = n - 1; k >= 0; k--) {
            double sum = work[k] * inversePivot[k];
            for (int p = columnStart[k], end = columnStart[k + 1]; p < end; p++) {
                sum -= l[p] * work[rowOf[p]];
            }
            work[k] = sum;
            b[order[k]] = sum;
        }
    }
}
