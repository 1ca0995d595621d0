package io.extremum.engine.convex.simplex.lu;

import io.extremum.engine.solve.Budget;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Ends a factorization whose active part has filled in: partial pivoting on full columns, the sparsest first. */
final class DenseRest {
    private DenseRest() {}

    /** Returns a count of the work. */
    static long eliminate(Lines active, int[] basic, Pivots pivots, double smallestPivot, Budget budget) {
        int[] rows = IntStream.range(0, basic.length)
                .filter(row -> pivots.slotOfRow[row] == Pivots.NONE)
                .toArray();
        int[] positions = IntStream.range(0, basic.length)
                .filter(k -> pivots.slotOfPosition[k] == Pivots.NONE && basic[k] != BasisFactor.VACANT)
                .boxed()
                .sorted(Comparator.comparingInt(active::length))
                .mapToInt(Integer::intValue)
                .toArray();
        budget.admit(8L * rows.length * positions.length, "the dense part of the simplex basis");
        double[][] columns = spread(active, rows, positions, basic.length);
        long work = 0;
        int height = rows.length;
        for (int k = 0; k < columns.length && height > 0; k++) {
            int best = largestEntry(columns[k], height);
            if (Math.abs(columns[k][best]) >= smallestPivot) {
                height--;
                work += pivot(columns, k, best, height, rows, positions, pivots);
            }
            if (k % 16 == 15) {
                FactorizationInterrupted.check(budget);
            }
        }
        return work;
    }

    private static double[][] spread(Lines active, int[] rows, int[] positions, int size) {
        int[] placeOfRow = new int[size];
        for (int i = 0; i < rows.length; i++) {
            placeOfRow[rows[i]] = i;
        }
        double[][] columns = new double[positions.length][];
        Arrays.setAll(columns, k -> {
            double[] column = new double[rows.length];
            for (int p = active.start[positions[k]]; p < active.end[positions[k]]; p++) {
                column[placeOfRow[active.index[p]]] = active.value[p];
            }
            return column;
        });
        return columns;
    }

    private static int largestEntry(double[] column, int height) {
        int best = 0;
        for (int i = 1; i < height; i++) {
            if (Math.abs(column[i]) > Math.abs(column[best])) {
                best = i;
            }
        }
        return best;
    }

    /** The last active row, at {@code height}, takes the pivot row's place, so that the active rows stay together. */
    private static long pivot(
            double[][] columns, int k, int best, int height, int[] rows, int[] positions, Pivots pivots) {
        double[] multipliers = columns[k];
        double pivot = multipliers[best];
        int slot = pivots.add(rows[best], positions[k], pivot, height, columns.length - k - 1);
        rows[best] = rows[height];
        multipliers[best] = multipliers[height];
        for (int i = 0; i < height; i++) {
            multipliers[i] /= pivot;
            if (Math.abs(multipliers[i]) > Sweep.TINY) {
                pivots.lowerColumns.put(slot, rows[i], multipliers[i]);
            }
        }
        for (int later = k + 1; later < columns.length; later++) {
            double[] column = columns[later];
            double factor = column[best];
            column[best] = column[height];
            if (Math.abs(factor) > Sweep.TINY) {
                pivots.upperRows.put(slot, positions[later], factor);
                subtract(factor, multipliers, column, height);
            }
        }
        return (long) pivots.upperRows.length(slot) * (8 + height / 4) + 4L * height;
    }

    private static void subtract(double factor, double[] x, double[] y, int length) {
        for (int i = 0; i < length; i++) {
            y[i] -= factor * x[i];
        }
    }
}
