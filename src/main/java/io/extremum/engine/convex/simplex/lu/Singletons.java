package io.extremum.engine.convex.simplex.lu;

import io.extremum.engine.linalg.SparseMatrix;
import io.extremum.engine.solve.Budget;
import java.util.Arrays;

/** The first stage of a factorization: the triangular parts of the basis, which need no arithmetic and cause no fill. */
final class Singletons {
    private final SparseMatrix a;
    private final Pivots pivots;
    /** The structural columns of the basis by row, indexed by position. */
    private final Lines rows;

    final int[] rowCount;
    final int[] columnCount;
    private final int[] stack;
    private int stacked;

    Singletons(SparseMatrix a, Pivots pivots, Budget budget) {
        this.a = a;
        this.pivots = pivots;
        rows = new Lines(a.rows(), 4 * a.rows(), budget);
        rowCount = new int[a.rows()];
        columnCount = new int[a.rows()];
        stack = new int[a.rows()];
    }

    void eliminate(int[] basic, double smallestPivot) {
        gatherRows(basic);
        int size = basic.length;
        for (int position = 0; position < size; position++) {
            if (basic[position] >= a.columns()) {
                pivotOnColumn(basic[position] - a.columns(), position, 1);
            }
        }
        while (stacked > 0) {
            takeColumnSingleton(stack[--stacked], basic, smallestPivot);
        }
        for (int row = 0; row < size; row++) {
            if (rowCount[row] == 1 && pivots.slotOfRow[row] == Pivots.NONE) {
                stack[stacked++] = row;
            }
        }
        while (stacked > 0) {
            takeRowSingleton(stack[--stacked], basic, smallestPivot);
        }
    }

    private void gatherRows(int[] basic) {
        int[] start = a.start();
        int[] index = a.index();
        double[] value = a.value();
        Arrays.fill(rowCount, 0);
        for (int j : basic) {
            if (isStructural(j)) {
                for (int p = start[j], end = start[j + 1]; p < end; p++) {
                    rowCount[index[p]]++;
                }
            }
        }
        rows.clear();
        for (int row = 0; row < basic.length; row++) {
            rows.open(row, rowCount[row]);
        }
        stacked = 0;
        for (int position = 0; position < basic.length; position++) {
            int j = basic[position];
            columnCount[position] = isStructural(j) ? start[j + 1] - start[j] : 0;
            if (columnCount[position] > 0) {
                for (int p = start[j], end = start[j + 1]; p < end; p++) {
                    rows.put(index[p], position, value[p]);
                }
            }
            if (columnCount[position] == 1) {
                stack[stacked++] = position;
            }
        }
    }

    private boolean isStructural(int j) {
        return j != BasisFactor.VACANT && j < a.columns();
    }

    private void takeColumnSingleton(int position, int[] basic, double smallestPivot) {
        if (columnCount[position] == 1) {
            int p = a.start()[basic[position]];
            while (pivots.slotOfRow[a.index()[p]] != Pivots.NONE) {
                p++;
            }
            if (Math.abs(a.value()[p]) >= smallestPivot) {
                pivotOnColumn(a.index()[p], position, a.value()[p]);
            }
        }
    }

    private void pivotOnColumn(int row, int position, double pivot) {
        int slot = pivots.add(row, position, pivot, 0, rowCount[row]);
        for (int p = rows.start[row], end = rows.end[row]; p < end; p++) {
            int other = rows.index[p];
            if (other != position) {
                pivots.upperRows.put(slot, other, rows.value[p]);
                if (--columnCount[other] == 1) {
                    stack[stacked++] = other;
                }
            }
        }
    }

    private void takeRowSingleton(int row, int[] basic, double smallestPivot) {
        if (rowCount[row] != 1) {
            return;
        }
        int q = rows.start[row];
        while (pivots.slotOfPosition[rows.index[q]] != Pivots.NONE) {
            q++;
        }
        int position = rows.index[q];
        double pivot = rows.value[q];
        if (Math.abs(pivot) < smallestPivot) {
            return;
        }
        int slot = pivots.add(row, position, pivot, columnCount[position] - 1, 0);
        int j = basic[position];
        for (int p = a.start()[j], end = a.start()[j + 1]; p < end; p++) {
            int other = a.index()[p];
            if (pivots.slotOfRow[other] == Pivots.NONE) {
                pivots.lowerColumns.put(slot, other, a.value()[p] / pivot);
                if (--rowCount[other] == 1) {
                    stack[stacked++] = other;
                }
            }
        }
    }
}
