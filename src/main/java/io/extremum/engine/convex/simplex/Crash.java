package io.extremum.engine.convex.simplex;

import io.extremum.engine.linalg.SparseMatrix;
import java.util.Arrays;

/**
 * A first basis better than that of the logicals. The logical of an equation has to leave the basis anyway, so
 * structural columns take those places, as far as the basis stays triangular and well conditioned.
 */
final class Crash {
    /** A pivot must be this share of the largest entry of its column. */
    private static final double PIVOT_SHARE = 0.1;

    private Crash() {}

    /** If the dual method can start at once from the logicals, only columns without cost enter, which keeps it so. */
    static void run(Tableau t, boolean forDual) {
        SparseMatrix a = t.program.a;
        boolean[] met = new boolean[t.rows];
        int[] entriesInRow = new int[t.rows];
        for (int p = 0; p < a.entryCount(); p++) {
            entriesInRow[a.index()[p]]++;
        }
        boolean changed = false;
        for (long key : candidates(t, forDual && isDualFeasible(t))) {
            int j = (int) key;
            int row = pivotRow(t, j, met, entriesInRow);
            if (row >= 0) {
                t.basic[row] = j;
                changed = true;
                for (int p = a.start()[j]; p < a.start()[j + 1]; p++) {
                    met[a.index()[p]] = true;
                }
            }
        }
        if (changed) {
            t.adoptBasic();
        }
    }

    private static boolean isDualFeasible(Tableau t) {
        for (int j = 0; j < t.program.columns; j++) {
            if (t.cost[j] != 0 && Double.isInfinite(t.cost[j] > 0 ? t.lower[j] : t.upper[j])) {
                return false;
            }
        }
        return true;
    }

    /** Columns in the low half of keys that put the least bounded first, and among those the shortest. */
    private static long[] candidates(Tableau t, boolean costlessOnly) {
        int[] start = t.program.a.start();
        long[] keys = new long[t.program.columns];
        int count = 0;
        for (int j = 0; j < keys.length; j++) {
            long bounds = (Double.isFinite(t.lower[j]) ? 1L : 0L) + (Double.isFinite(t.upper[j]) ? 1 : 0);
            if (t.lower[j] < t.upper[j] && (!costlessOnly || t.cost[j] == 0)) {
                long length = Math.min(start[j + 1] - start[j], 1 << 20);
                keys[count++] = bounds << 60 | length << 32 | j;
            }
        }
        Arrays.sort(keys, 0, count);
        return Arrays.copyOf(keys, count);
    }

    /** The shortest equation with a good pivot among the rows that no column taken so far meets, or −1. */
    private static int pivotRow(Tableau t, int j, boolean[] met, int[] entriesInRow) {
        SparseMatrix a = t.program.a;
        double largest = 0;
        for (int p = a.start()[j]; p < a.start()[j + 1]; p++) {
            largest = Math.max(largest, Math.abs(a.value()[p]));
        }
        int best = -1;
        for (int p = a.start()[j]; p < a.start()[j + 1]; p++) {
            int row = a.index()[p];
            int logical = t.program.columns + row;
            if (!met[row]
                    && t.lower[logical] == t.upper[logical]
                    && Math.abs(a.value()[p]) >= PIVOT_SHARE * largest
                    && (best < 0 || entriesInRow[row] < entriesInRow[best])) {
                best = row;
            }
        }
        return best;
    }
}
