package io.extremum.engine.linalg;

import java.util.Arrays;

/** Collects a sparse matrix entry by entry, in any order. Repeats add up; zeros stay in the pattern. */
public final class Triplets {
    private int[] rowOf;
    private int[] columnOf;
    private double[] values;
    private int size;

    public Triplets() {
        this(16);
    }

    public Triplets(int expected) {
        int capacity = Math.max(expected, 4);
        rowOf = new int[capacity];
        columnOf = new int[capacity];
        values = new double[capacity];
    }

    public void add(int row, int column, double value) {
        if (size == values.length) {
            int capacity = size + (size >> 1);
            rowOf = Arrays.copyOf(rowOf, capacity);
            columnOf = Arrays.copyOf(columnOf, capacity);
            values = Arrays.copyOf(values, capacity);
        }
        rowOf[size] = row;
        columnOf[size] = column;
        values[size++] = value;
    }

    public int size() {
        return size;
    }

    public SparseMatrix toMatrix(int rows, int columns) {
        return toMatrix(rows, columns, new int[size]);
    }

    /** Also writes to {@code positions[k]} where the k-th entry added went, so that new values can be scattered. */
    public SparseMatrix toMatrix(int rows, int columns, int[] positions) {
        int[] byRow = sortedByRow(rows);
        int[] start = new int[columns + 1];
        int[] lastRow = new int[columns];
        Arrays.fill(lastRow, -1);
        for (int k : byRow) {
            int j = columnOf[k];
            if (lastRow[j] != rowOf[k]) {
                lastRow[j] = rowOf[k];
                start[j + 1]++;
            }
            positions[k] = start[j + 1] - 1;
        }
        for (int j = 0; j < columns; j++) {
            start[j + 1] += start[j];
        }
        int[] index = new int[start[columns]];
        double[] sums = new double[start[columns]];
        for (int k = 0; k < size; k++) {
            positions[k] += start[columnOf[k]];
            index[positions[k]] = rowOf[k];
            sums[positions[k]] += values[k];
        }
        return new SparseMatrix(rows, columns, start, index, sums);
    }

    private int[] sortedByRow(int rows) {
        int[] next = new int[rows + 1];
        for (int k = 0; k < size; k++) {
            next[rowOf[k] + 1]++;
        }
        for (int i = 0; i < rows; i++) {
            next[i + 1] += next[i];
        }
        int[] order = new int[size];
        for (int k = 0; k < size; k++) {
            order[next[rowOf[k]]++] = k;
        }
        return order;
    }
}
