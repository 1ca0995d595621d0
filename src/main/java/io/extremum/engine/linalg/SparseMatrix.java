package io.extremum.engine.linalg;

import java.util.Arrays;

/**
 * A matrix in compressed columns: column j holds {@code value[p]} in row {@code index[p]}, for p from {@code start[j]}
 * up to {@code start[j + 1]}. Rows ascend within a column and do not repeat. The pattern never changes; its owner may
 * rewrite the values in place.
 */
public record SparseMatrix(int rows, int columns, int[] start, int[] index, double[] value) {

    public static SparseMatrix zero(int rows, int columns) {
        return new SparseMatrix(rows, columns, new int[columns + 1], new int[0], new double[0]);
    }

    /** The pattern of a full upper triangle, with zeros. */
    public static SparseMatrix upperTriangle(int size) {
        int[] start = new int[size + 1];
        int[] index = new int[Math.toIntExact((long) size * (size + 1) / 2)];
        for (int j = 0; j < size; j++) {
            start[j + 1] = start[j] + j + 1;
            for (int i = 0; i <= j; i++) {
                index[start[j] + i] = i;
            }
        }
        return new SparseMatrix(size, size, start, index, new double[index.length]);
    }

    /** The nonzero entries of an array of rows, each {@code columns} long. */
    public static SparseMatrix ofRows(int columns, double[]... rows) {
        Triplets entries = new Triplets();
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j < columns; j++) {
                if (rows[i][j] != 0) {
                    entries.add(i, j, rows[i][j]);
                }
            }
        }
        return entries.toMatrix(rows.length, columns);
    }

    public int entryCount() {
        return start[columns];
    }

    /** The same pattern with other values. */
    public SparseMatrix withValues(double[] values) {
        return new SparseMatrix(rows, columns, start, index, values);
    }

    /** Where the entry lies in {@link #value()}, or a negative number if the pattern lacks it. */
    public int position(int row, int column) {
        return Arrays.binarySearch(index, start[column], start[column + 1], row);
    }

    public double get(int row, int column) {
        int position = position(row, column);
        return position < 0 ? 0 : value[position];
    }

    public SparseMatrix transpose() {
        int entries = entryCount();
        int[] rowStart = new int[rows + 1];
        for (int p = 0; p < entries; p++) {
            rowStart[index[p] + 1]++;
        }
        for (int i = 0; i < rows; i++) {
            rowStart[i + 1] += rowStart[i];
        }
        int[] next = Arrays.copyOf(rowStart, rows);
        int[] columnOf = new int[entries];
        double[] values = new double[entries];
        for (int j = 0; j < columns; j++) {
            for (int p = start[j]; p < start[j + 1]; p++) {
                int q = next[index[p]]++;
                columnOf[q] = j;
                values[q] = value[p];
            }
        }
        return new SparseMatrix(columns, rows, rowStart, columnOf, values);
    }

    /** y += factor · A x. */
    public void addProduct(double factor, double[] x, double[] y) {
        for (int j = 0; j < columns; j++) {
            double scaled = factor * x[j];
            for (int p = start[j], end = start[j + 1]; p < end; p++) {
                y[index[p]] += value[p] * scaled;
            }
        }
    }

    /** y += factor · Aᵀ x. */
    public void addTransposedProduct(double factor, double[] x, double[] y) {
        for (int j = 0; j < columns; j++) {
            y[j] += factor * columnDot(j, x);
        }
    }

    /** y += factor · S x, where this matrix holds one triangle of the symmetric S. */
    public void addSymmetricProduct(double factor, double[] x, double[] y) {
        for (int j = 0; j < columns; j++) {
            double scaled = factor * x[j];
            double mirrored = 0;
            for (int p = start[j], end = start[j + 1]; p < end; p++) {
                int i = index[p];
                y[i] += value[p] * scaled;
                if (i != j) {
                    mirrored += value[p] * x[i];
                }
            }
            y[j] += factor * mirrored;
        }
    }

    /** The inner product of one column with x. */
    public double columnDot(int column, double[] x) {
        double sum = 0;
        for (int p = start[column], end = start[column + 1]; p < end; p++) {
            sum += value[p] * x[index[p]];
        }
        return sum;
    }
}
