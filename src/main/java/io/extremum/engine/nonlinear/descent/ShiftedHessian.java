package io.extremum.engine.nonlinear.descent;

import io.extremum.engine.linalg.SparseMatrix;
import io.extremum.engine.linalg.ldl.Inertia;
import io.extremum.engine.linalg.ldl.SparseLdl;
import io.extremum.engine.solve.Budget;

/** Sparse Cholesky factors of H + shift · I on the variables that are not pinned, for one pattern of H. */
final class ShiftedHessian {
    private final SparseMatrix triangle;
    private final SparseLdl factors;
    private final Budget budget;

    /** Takes a pattern as {@link HessianModel} gives it: both triangles and the whole diagonal. */
    ShiftedHessian(SparseMatrix pattern, Budget budget) {
        this.budget = budget;
        int n = pattern.columns();
        int[] start = new int[n + 1];
        int[] index = new int[(pattern.entryCount() + n) / 2];
        for (int j = 0; j < n; j++) {
            int count = pattern.position(j, j) + 1 - pattern.start()[j];
            System.arraycopy(pattern.index(), pattern.start()[j], index, start[j], count);
            start[j + 1] = start[j] + count;
        }
        triangle = new SparseMatrix(n, n, start, index, new double[index.length]);
        factors = SparseLdl.analyze(triangle, budget);
    }

    /** Whether the shifted matrix is positive definite. */
    boolean factor(SparseMatrix hessian, double shift, boolean[] pinned) {
        int[] start = triangle.start();
        double[] value = triangle.value();
        for (int j = 0; j < pinned.length; j++) {
            for (int p = start[j], from = hessian.start()[j]; p < start[j + 1]; p++, from++) {
                value[p] = pinned[j] || pinned[triangle.index()[p]] ? 0 : hessian.value()[from];
            }
            value[start[j + 1] - 1] += pinned[j] ? 1 : shift;
            if (!(value[start[j + 1] - 1] > 0)) {
                return false;
            }
        }
        return factors.factorQuasiDefinite(value, budget)
                .filter(Inertia::isPositiveDefinite)
                .isPresent();
    }

    double[] solve(double[] right) {
        double[] solution = right.clone();
        factors.solve(solution);
        return solution;
    }
}
