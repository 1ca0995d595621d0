package io.extremum.engine.leastsquares.residuals;

import io.extremum.engine.linalg.SparseMatrix;
import io.extremum.engine.linalg.Triplets;
import io.extremum.engine.linalg.dense.DenseKernels;
import java.util.Arrays;

/** Conversions of a sparse matrix that several parts of a fit need. */
public final class Matrices {
    private Matrices() {}

    /** Writes some rows of a matrix, given as its transpose, into dense columns. */
    public static void scatter(SparseMatrix byRows, int first, int rows, double[][] columns) {
        for (double[] column : columns) {
            Arrays.fill(column, 0, rows, 0);
        }
        for (int i = 0; i < rows; i++) {
            for (int p = byRows.start()[first + i]; p < byRows.start()[first + i + 1]; p++) {
                columns[byRows.index()[p]][i] = byRows.value()[p];
            }
        }
    }

    public static double[][] rowsOf(SparseMatrix matrix) {
        double[][] rows = new double[matrix.rows()][matrix.columns()];
        for (int j = 0; j < matrix.columns(); j++) {
            for (int p = matrix.start()[j]; p < matrix.start()[j + 1]; p++) {
                rows[matrix.index()[p]][j] = matrix.value()[p];
            }
        }
        return rows;
    }

    public static double[] columnNorms(SparseMatrix matrix) {
        double[] values = matrix.value();
        int[] start = matrix.start();
        double[] norms = new double[matrix.columns()];
        Arrays.setAll(
                norms, j -> Math.sqrt(DenseKernels.dot(start[j + 1] - start[j], values, start[j], values, start[j])));
        return norms;
    }

    /** A copy with each column multiplied by its factor. */
    public static SparseMatrix scaleColumns(SparseMatrix matrix, double[] factors) {
        double[] values = new double[matrix.entryCount()];
        int[] start = matrix.start();
        for (int j = 0; j < factors.length; j++) {
            DenseKernels.copyScaled(start[j + 1] - start[j], factors[j], matrix.value(), start[j], values, start[j]);
        }
        return matrix.withValues(values);
    }

    /** Adds a multiple of the matrix to a larger one, from the given row down. */
    public static void append(SparseMatrix matrix, double factor, int firstRow, Triplets entries) {
        for (int j = 0; j < matrix.columns(); j++) {
            for (int p = matrix.start()[j]; p < matrix.start()[j + 1]; p++) {
                entries.add(firstRow + matrix.index()[p], j, factor * matrix.value()[p]);
            }
        }
    }

    /** The upper triangle of [top·I, A; Aᵀ, diag(bottom)]. */
    public static SparseMatrix augmented(SparseMatrix a, double top, double[] bottom) {
        int m = a.rows();
        int order = m + a.columns();
        int[] start = new int[order + 1];
        int[] index = new int[order + a.entryCount()];
        double[] values = new double[index.length];
        for (int k = 0, at = 0; k < order; k++) {
            if (k >= m) {
                int count = a.start()[k - m + 1] - a.start()[k - m];
                System.arraycopy(a.index(), a.start()[k - m], index, at, count);
                System.arraycopy(a.value(), a.start()[k - m], values, at, count);
                at += count;
            }
            index[at] = k;
            values[at++] = k < m ? top : bottom[k - m];
            start[k + 1] = at;
        }
        return new SparseMatrix(order, order, start, index, values);
    }
}
