package io.extremum.engine.expression;

import io.extremum.engine.linalg.SparseMatrix;

/** A sparse matrix of expressions: {@code nodes[p]} belongs at place p of the pattern, whose values mean nothing. */
public record SparseNodes(SparseMatrix pattern, int[] nodes) {

    public int get(int row, int column) {
        int position = pattern.position(row, column);
        return position < 0 ? Graph.ZERO : nodes[position];
    }

    /** Every entry, row after row, with {@link Graph#ZERO} in the gaps. */
    public int[] rowMajor() {
        int[] dense = new int[Math.multiplyExact(pattern.rows(), pattern.columns())];
        for (int j = 0; j < pattern.columns(); j++) {
            for (int p = pattern.start()[j]; p < pattern.start()[j + 1]; p++) {
                dense[pattern.index()[p] * pattern.columns() + j] = nodes[p];
            }
        }
        return dense;
    }
}
