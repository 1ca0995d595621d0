package io.extremum.engine.convex.simplex.lu;

import io.extremum.engine.linalg.SparseMatrix;
import io.extremum.engine.solve.Budget;

/**
 * Eliminates what the singletons leave, by Markowitz's rule with threshold pivoting (Suhl and Suhl, "Computing sparse
 * LU factorizations for large-scale linear programming bases"). Columns hold the values, rows only the pattern.
 */
final class Nucleus {
    private static final int LINES_SEARCHED = 4;
    private static final double DENSE_SHARE = 0.35;
    private static final int SMALLEST_DENSE = 12;
    private static final int SPARE = 4;
    private static final double UNKNOWN = -1;

    private final Pivots pivots;
    private final Budget budget;
    private final Lines columns;
    private final Lines rows;
    private final CountBuckets columnsByCount;
    private final CountBuckets rowsByCount;
    private final double[] columnMax;
    /** Where a row lies in the column being updated; believed only if the column confirms it. */
    private final int[] placeOfRow;

    private int size;
    private long entries;
    private long work;
    private int pivotRow;
    private int pivotColumn;
    private long pivotMerit;

    Nucleus(int size, Pivots pivots, Budget budget) {
        this.pivots = pivots;
        this.budget = budget;
        columns = new Lines(size, size, budget);
        rows = new Lines(size, size, budget);
        columnsByCount = new CountBuckets(size);
        rowsByCount = new CountBuckets(size);
        columnMax = new double[size];
        placeOfRow = new int[size];
    }

    /** Pivots until only columns smaller than {@code smallestPivot} are left. Returns a count of the work. */
    long eliminate(SparseMatrix a, int[] basic, Singletons counts, double threshold, double smallestPivot) {
        gather(a, basic, counts);
        work = 4 * entries;
        for (; size > 0; size--) {
            if (size >= SMALLEST_DENSE && entries > DENSE_SHARE * size * size) {
                return work + DenseRest.eliminate(columns, basic, pivots, smallestPivot, budget);
            }
            if (!findPivot(threshold, smallestPivot)) {
                break;
            }
            pivot();
            if (size % 64 == 0) {
                FactorizationInterrupted.check(budget);
            }
        }
        return work;
    }

    private void gather(SparseMatrix a, int[] basic, Singletons counts) {
        size = basic.length - pivots.count;
        entries = 0;
        columns.clear();
        rows.clear();
        columnsByCount.clear(size);
        rowsByCount.clear(size);
        for (int row = 0; row < basic.length; row++) {
            if (pivots.slotOfRow[row] == Pivots.NONE) {
                rows.open(row, counts.rowCount[row] + SPARE);
                rowsByCount.add(row, counts.rowCount[row]);
            }
        }
        for (int column = 0; column < basic.length; column++) {
            int j = basic[column];
            if (pivots.slotOfPosition[column] != Pivots.NONE || j == BasisFactor.VACANT) {
                continue;
            }
            columns.open(column, counts.columnCount[column] + SPARE);
            for (int p = a.start()[j], end = a.start()[j + 1]; p < end; p++) {
                int row = a.index()[p];
                if (pivots.slotOfRow[row] == Pivots.NONE) {
                    columns.put(column, row, a.value()[p]);
                    rows.put(row, column, 0);
                }
            }
            entries += columns.length(column);
            columnsByCount.add(column, columns.length(column));
            columnMax[column] = UNKNOWN;
        }
    }

    private boolean findPivot(double threshold, double smallestPivot) {
        pivotMerit = Long.MAX_VALUE;
        int searched = 0;
        for (int count = 1; count <= size; count++) {
            long unbeatable = (long) (count - 1) * (count - 1);
            for (int j = columnsByCount.first[count]; j != CountBuckets.END; j = columnsByCount.next[j]) {
                double least = Math.max(smallestPivot, threshold * largestIn(j));
                for (int p = columns.start[j], end = columns.end[j]; p < end; p++) {
                    long merit = (long) (count - 1) * (rows.length(columns.index[p]) - 1);
                    if (merit < pivotMerit && Math.abs(columns.value[p]) >= least) {
                        prefer(columns.index[p], j, merit);
                    }
                }
                if (isSearchOver(++searched, unbeatable)) {
                    return true;
                }
            }
            for (int i = rowsByCount.first[count]; i != CountBuckets.END; i = rowsByCount.next[i]) {
                for (int p = rows.start[i], end = rows.end[i]; p < end; p++) {
                    int j = rows.index[p];
                    long merit = (long) (count - 1) * (columns.length(j) - 1);
                    if (merit < pivotMerit
                            && Math.abs(columns.value[columns.find(j, i)])
                                    >= Math.max(smallestPivot, threshold * largestIn(j))) {
                        prefer(i, j, merit);
                    }
                }
                if (isSearchOver(++searched, unbeatable + count - 1)) {
                    return true;
                }
            }
        }
        return pivotMerit < Long.MAX_VALUE;
    }

    private boolean isSearchOver(int searched, long unbeatable) {
        return pivotMerit <= unbeatable || (searched >= LINES_SEARCHED && pivotMerit < Long.MAX_VALUE);
    }

    private void prefer(int row, int column, long merit) {
        pivotRow = row;
        pivotColumn = column;
        pivotMerit = merit;
    }

    private double largestIn(int column) {
        if (columnMax[column] == UNKNOWN) {
            double largest = 0;
            for (int p = columns.start[column], end = columns.end[column]; p < end; p++) {
                double magnitude = Math.abs(columns.value[p]);
                largest = magnitude > largest ? magnitude : largest;
            }
            columnMax[column] = largest;
        }
        return columnMax[column];
    }

    private void pivot() {
        columnsByCount.remove(pivotColumn);
        rowsByCount.remove(pivotRow);
        double pivot = columns.remove(pivotColumn, pivotRow);
        rows.remove(pivotRow, pivotColumn);
        int height = columns.length(pivotColumn);
        int width = rows.length(pivotRow);
        int slot = pivots.add(pivotRow, pivotColumn, pivot, height, width);
        Lines lower = pivots.lowerColumns;
        for (int p = columns.start[pivotColumn], end = p + height; p < end; p++) {
            int row = columns.index[p];
            lower.put(slot, row, columns.value[p] / pivot);
            rows.remove(row, pivotColumn);
            rowsByCount.remove(row);
        }
        for (int p = rows.start[pivotRow], end = p + width; p < end; p++) {
            int column = rows.index[p];
            columnsByCount.remove(column);
            pivots.upperRows.put(slot, column, update(column, lower, slot));
            columnsByCount.add(column, columns.length(column));
        }
        for (int p = lower.start[slot], end = p + height; p < end; p++) {
            rowsByCount.add(lower.index[p], rows.length(lower.index[p]));
        }
        entries -= height + width + 1;
        work += 40 + 10L * (height + width);
    }

    /** Takes the pivot row's entry out of a column, subtracts that multiple of L's new column, and returns it. */
    private double update(int column, Lines lower, int slot) {
        double factor = columns.remove(column, pivotRow);
        columnMax[column] = UNKNOWN;
        columns.reserve(column, lower.length(slot));
        int[] index = columns.index;
        double[] value = columns.value;
        int start = columns.start[column];
        for (int p = start, end = columns.end[column]; p < end; p++) {
            placeOfRow[index[p]] = p;
        }
        for (int q = lower.start[slot], end = lower.end[slot]; q < end; q++) {
            int row = lower.index[q];
            int p = placeOfRow[row];
            double change = factor * lower.value[q];
            if (p < start || p >= columns.end[column] || index[p] != row) {
                columns.put(column, row, -change);
                rows.append(row, column, 0);
                entries++;
                continue;
            }
            value[p] -= change;
            if (Math.abs(value[p]) < Sweep.TINY) {
                columns.removeAt(column, p);
                placeOfRow[index[p]] = p;
                rows.remove(row, column);
                entries--;
            }
        }
        work += 2L * columns.length(column) + 2L * lower.length(slot);
        return factor;
    }
}
