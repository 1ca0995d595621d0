package io.extremum.engine.nonlinear.kkt;

import io.extremum.engine.linalg.SparseMatrix;
import io.extremum.engine.solve.Budget;

/** The Newton system as one sparse symmetric matrix: first the variables, then the rows. */
final class KktTriangle {
    /** The upper triangle. Each column ends with its diagonal entry. */
    final SparseMatrix triangle;

    private final SparseMatrix hessianPattern;
    private final int[] placeOfJacobianEntry;

    KktTriangle(SparseMatrix hessian, SparseMatrix jacobian, Budget budget) {
        hessianPattern = hessian;
        int n = jacobian.columns();
        int size = n + jacobian.rows();
        long entries = (long) size + hessian.entryCount() + jacobian.entryCount();
        budget.admit(entries * (Double.BYTES + 2 * Integer.BYTES), "the Newton system");
        int[] start = new int[size + 1];
        for (int p = 0; p < jacobian.entryCount(); p++) {
            start[n + jacobian.index()[p] + 1]++;
        }
        for (int j = 0; j < size; j++) {
            start[j + 1] += start[j] + 1 + (j < n ? aboveDiagonal(j) : 0);
        }
        int[] index = new int[start[size]];
        int[] next = start.clone();
        placeOfJacobianEntry = new int[jacobian.entryCount()];
        for (int j = 0; j < n; j++) {
            System.arraycopy(hessian.index(), hessian.start()[j], index, start[j], aboveDiagonal(j));
            for (int p = jacobian.start()[j]; p < jacobian.start()[j + 1]; p++) {
                placeOfJacobianEntry[p] = next[n + jacobian.index()[p]]++;
                index[placeOfJacobianEntry[p]] = j;
            }
        }
        for (int j = 0; j < size; j++) {
            index[start[j + 1] - 1] = j;
        }
        triangle = new SparseMatrix(size, size, start, index, new double[index.length]);
    }

    void assemble(double[] hessian, double[] jacobian, double[] primalDiagonal, double[] dualDiagonal) {
        int n = primalDiagonal.length;
        int[] start = triangle.start();
        int[] hessianStart = hessianPattern.start();
        double[] values = triangle.value();
        for (int j = 0; j < n; j++) {
            int diagonal = start[j + 1] - 1;
            values[diagonal] = 0;
            for (int p = hessianStart[j], q = start[j]; p < hessianStart[j + 1]; p++, q++) {
                values[q] = hessian[p];
            }
            values[diagonal] += primalDiagonal[j];
        }
        for (int p = 0; p < placeOfJacobianEntry.length; p++) {
            values[placeOfJacobianEntry[p]] = jacobian[p];
        }
        for (int i = 0; i < dualDiagonal.length; i++) {
            values[start[n + i + 1] - 1] = -dualDiagonal[i];
        }
    }

    private int aboveDiagonal(int column) {
        int end = hessianPattern.start()[column + 1];
        int count = end - hessianPattern.start()[column];
        return count > 0 && hessianPattern.index()[end - 1] == column ? count - 1 : count;
    }
}
