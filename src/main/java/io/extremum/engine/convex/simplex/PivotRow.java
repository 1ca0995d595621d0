package io.extremum.engine.convex.simplex;

import io.extremum.engine.convex.simplex.lu.IndexedVector;
import io.extremum.engine.linalg.SparseMatrix;

/**
 * A row ρᵀ[A I] of the tableau, for the priced variables only: those that are neither basic nor fixed. It keeps A by
 * rows, each with its priced entries in front, so that the cost follows the nonzeros that ρ really meets.
 */
final class PivotRow {
    private static final double TINY = 1e-14;

    final int[] variable;
    final double[] value;
    int count;

    private final SparseMatrix a;
    private final boolean[] priced;
    private final int[] rowStart;
    private final int[] pricedEnd;
    private final int[] columnOf;
    private final double[] entry;
    /** Where each entry of the columns lies in the rows, and the reverse. */
    private final int[] placeInRows;

    private final int[] placeInColumns;
    private final double[] sum;
    private final int[] touched;

    PivotRow(SparseMatrix a) {
        this.a = a;
        int entries = a.entryCount();
        variable = new int[a.columns() + a.rows() + 1];
        value = new double[variable.length];
        priced = new boolean[a.columns() + a.rows()];
        rowStart = new int[a.rows() + 1];
        columnOf = new int[entries];
        entry = new double[entries];
        placeInRows = new int[entries];
        placeInColumns = new int[entries];
        sum = new double[a.columns()];
        touched = new int[a.columns()];
        int[] index = a.index();
        for (int p = 0; p < entries; p++) {
            rowStart[index[p] + 1]++;
        }
        for (int i = 0; i < a.rows(); i++) {
            rowStart[i + 1] += rowStart[i];
        }
        pricedEnd = rowStart.clone();
        for (int j = 0; j < a.columns(); j++) {
            priced[j] = true;
            for (int p = a.start()[j], end = a.start()[j + 1]; p < end; p++) {
                place(pricedEnd[index[p]]++, j, a.value()[p], p);
            }
        }
    }

    boolean isPriced(int j) {
        return priced[j];
    }

    void setPriced(int j, boolean wanted) {
        if (priced[j] == wanted) {
            return;
        }
        priced[j] = wanted;
        if (j < a.columns()) {
            for (int p = a.start()[j], end = a.start()[j + 1]; p < end; p++) {
                int row = a.index()[p];
                int border = wanted ? pricedEnd[row]++ : --pricedEnd[row];
                place(placeInRows[p], columnOf[border], entry[border], placeInColumns[border]);
                place(border, j, a.value()[p], p);
            }
        }
    }

    private void place(int q, int column, double number, int p) {
        columnOf[q] = column;
        entry[q] = number;
        placeInColumns[q] = p;
        placeInRows[p] = q;
    }

    void compute(IndexedVector rho) {
        int columns = a.columns();
        int work = 0;
        count = 0;
        for (int k = 0; k < rho.count; k++) {
            int i = rho.index[k];
            work += pricedEnd[i] - rowStart[i];
            variable[count] = columns + i;
            value[count] = rho.value[i];
            count += priced[columns + i] ? 1 : 0;
        }
        if (work < columns) {
            int met = accumulateListing(rho);
            for (int k = 0; k < met; k++) {
                collect(touched[k]);
            }
        } else {
            accumulate(rho);
            for (int j = 0; j < columns; j++) {
                collect(j);
            }
        }
    }

    /** Lists a column each time that it is met: collecting empties it, so the repeats drop out. */
    private int accumulateListing(IndexedVector rho) {
        int met = 0;
        for (int k = 0; k < rho.count; k++) {
            int i = rho.index[k];
            double factor = rho.value[i];
            for (int q = rowStart[i], end = pricedEnd[i]; q < end; q++) {
                int j = columnOf[q];
                sum[j] += factor * entry[q];
                touched[met++] = j;
            }
        }
        return met;
    }

    private void accumulate(IndexedVector rho) {
        for (int k = 0; k < rho.count; k++) {
            int i = rho.index[k];
            double factor = rho.value[i];
            for (int q = rowStart[i], end = pricedEnd[i]; q < end; q++) {
                sum[columnOf[q]] += factor * entry[q];
            }
        }
    }

    private void collect(int j) {
        double total = sum[j];
        sum[j] = 0;
        variable[count] = j;
        value[count] = total;
        // The sign bit counts the entry without a branch, which could not be predicted.
        count += (int) (Double.doubleToRawLongBits(TINY - Math.abs(total)) >>> 63);
    }

    /** The entry of one priced variable. */
    double of(int j) {
        for (int k = 0; k < count; k++) {
            if (variable[k] == j) {
                return value[k];
            }
        }
        return 0;
    }
}
