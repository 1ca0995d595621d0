package io.extremum.engine.linalg.ldl;

import io.extremum.engine.linalg.SparseMatrix;
import java.util.Arrays;

/**
 * The columns of a symmetric matrix, less a border, in blocks that no entry joins. Small independent parts are bundled,
 * so that each block is worth a thread's while.
 *
 * @param blockOf for each column its block, or {@link #BORDER}
 */
record Partition(int[] blockOf, int count) {
    static final int BORDER = -1;

    /** A block of so many entries factors in about 100 µs, several times what it costs to hand it over. */
    private static final int FEWEST_ENTRIES = 1500;

    static Partition of(SparseMatrix triangle, boolean[] isBorder) {
        int n = isBorder.length;
        int[] leader = new int[n];
        int[] entries = new int[n];
        Arrays.setAll(leader, j -> j);
        for (int j = 0; j < n; j++) {
            for (int p = triangle.start()[j]; p < triangle.start()[j + 1]; p++) {
                int i = triangle.index()[p];
                entries[isBorder[j] ? i : j]++;
                if (!isBorder[i] && !isBorder[j]) {
                    int first = leaderOf(leader, i);
                    int second = leaderOf(leader, j);
                    leader[Math.max(first, second)] = Math.min(first, second);
                }
            }
        }
        for (int j = 0; j < n; j++) {
            if (leaderOf(leader, j) != j) {
                entries[leaderOf(leader, j)] += entries[j];
            }
        }
        return bundle(leader, entries, isBorder);
    }

    /** A part's leader is its first column. */
    private static Partition bundle(int[] leader, int[] entries, boolean[] isBorder) {
        int[] blockOf = new int[leader.length];
        int count = 0;
        long filled = FEWEST_ENTRIES;
        for (int j = 0; j < leader.length; j++) {
            if (isBorder[j]) {
                blockOf[j] = BORDER;
            } else if (leader[j] != j) {
                blockOf[j] = blockOf[leaderOf(leader, j)];
            } else {
                if (filled >= FEWEST_ENTRIES) {
                    count++;
                    filled = 0;
                }
                blockOf[j] = count - 1;
                filled += entries[j];
            }
        }
        return new Partition(blockOf, count);
    }

    private static int leaderOf(int[] leader, int column) {
        int at = column;
        while (leader[at] != at) {
            leader[at] = leader[leader[at]];
            at = leader[at];
        }
        return at;
    }

    /** The columns of each block, ascending, and last those of the border. */
    int[][] columns() {
        return group(blockOf);
    }

    /** The places of each block's entries, those in the border's rows included, and last the border's own. */
    int[][] entries(SparseMatrix triangle) {
        int[] owner = new int[triangle.entryCount()];
        for (int j = 0; j < blockOf.length; j++) {
            for (int p = triangle.start()[j]; p < triangle.start()[j + 1]; p++) {
                owner[p] = Math.max(blockOf[j], blockOf[triangle.index()[p]]);
            }
        }
        return group(owner);
    }

    private int[][] group(int[] owner) {
        int[] sizes = new int[count + 1];
        for (int block : owner) {
            sizes[block == BORDER ? count : block]++;
        }
        int[][] groups = new int[count + 1][];
        Arrays.setAll(groups, block -> new int[sizes[block]]);
        for (int item = owner.length - 1; item >= 0; item--) {
            int block = owner[item] == BORDER ? count : owner[item];
            groups[block][--sizes[block]] = item;
        }
        return groups;
    }
}
