package io.extremum.engine.linalg.ordering;

import io.extremum.engine.linalg.SparseMatrix;
import java.util.Arrays;

/** An undirected graph: the neighbours of v are {@code neighbour[start[v]]} up to {@code start[v + 1]}. */
public record Graph(int[] start, int[] neighbour) {

    /** The graph of a symmetric matrix of which one triangle is given. */
    public static Graph of(SparseMatrix triangle) {
        int n = triangle.columns();
        int[] columnStart = triangle.start();
        int[] row = triangle.index();
        int[] start = new int[n + 1];
        for (int j = 0; j < n; j++) {
            for (int p = columnStart[j]; p < columnStart[j + 1]; p++) {
                if (row[p] != j) {
                    start[row[p] + 1]++;
                    start[j + 1]++;
                }
            }
        }
        for (int v = 0; v < n; v++) {
            start[v + 1] += start[v];
        }
        int[] next = Arrays.copyOf(start, n);
        int[] neighbour = new int[start[n]];
        for (int j = 0; j < n; j++) {
            for (int p = columnStart[j]; p < columnStart[j + 1]; p++) {
                if (row[p] != j) {
                    neighbour[next[row[p]]++] = j;
                    neighbour[next[j]++] = row[p];
                }
            }
        }
        return new Graph(start, neighbour);
    }

    public int size() {
        return start.length - 1;
    }

    int degree(int v) {
        return start[v + 1] - start[v];
    }
}
