package io.extremum.engine.linalg.ldl;

import io.extremum.engine.linalg.SparseMatrix;
import io.extremum.engine.linalg.ordering.EliminationTree;
import java.util.Arrays;

/**
 * A triangle of the matrix in the order of elimination, by columns, whose rows are not sorted.
 *
 * @param source where each entry lies among the caller's values
 */
record PermutedPattern(int[] start, int[] row, int[] source) {

    static PermutedPattern of(SparseMatrix triangle, int[] order, boolean lower) {
        int n = order.length;
        int[] step = EliminationTree.inverse(order);
        int[] givenStart = triangle.start();
        int[] givenRow = triangle.index();
        int[] start = new int[n + 1];
        for (int j = 0; j < n; j++) {
            for (int p = givenStart[j]; p < givenStart[j + 1]; p++) {
                start[column(step[givenRow[p]], step[j], lower) + 1]++;
            }
        }
        for (int k = 0; k < n; k++) {
            start[k + 1] += start[k];
        }
        int[] next = Arrays.copyOf(start, n);
        int[] row = new int[start[n]];
        int[] source = new int[start[n]];
        for (int j = 0; j < n; j++) {
            for (int p = givenStart[j]; p < givenStart[j + 1]; p++) {
                int at = next[column(step[givenRow[p]], step[j], lower)]++;
                row[at] = column(step[givenRow[p]], step[j], !lower);
                source[at] = p;
            }
        }
        return new PermutedPattern(start, row, source);
    }

    private static int column(int i, int j, boolean lower) {
        return lower ? Math.min(i, j) : Math.max(i, j);
    }
}
