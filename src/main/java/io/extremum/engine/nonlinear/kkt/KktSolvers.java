package io.extremum.engine.nonlinear.kkt;

import io.extremum.engine.linalg.SparseMatrix;
import io.extremum.engine.linalg.ldl.BorderedLdl;
import io.extremum.engine.nonlinear.model.KktSolver;
import io.extremum.engine.solve.Budget;
import java.util.Arrays;
import java.util.Optional;

/** Chooses among the general solvers. */
public final class KktSolvers {
    private static final int LARGEST_DENSE = 40;

    private KktSolvers() {}

    public static KktSolver forPatterns(SparseMatrix hessian, SparseMatrix jacobian, Budget budget) {
        return jacobian.rows() + jacobian.columns() <= LARGEST_DENSE
                ? new DenseKkt(hessian, jacobian)
                : new SparseKkt(hessian, jacobian, budget);
    }

    /**
     * A Schur complement onto these variables and rows, without which the program falls into independent blocks. Empty
     * if the blocks are too few or too small for it to pay.
     */
    public static Optional<KktSolver> condensingOnto(
            int[] variables, int[] rows, SparseMatrix hessian, SparseMatrix jacobian, Budget budget) {
        KktTriangle matrix = new KktTriangle(hessian, jacobian, budget);
        boolean[] isBorder = new boolean[matrix.triangle.columns()];
        Arrays.stream(variables).forEach(j -> isBorder[j] = true);
        Arrays.stream(rows).forEach(i -> isBorder[jacobian.columns() + i] = true);
        return BorderedLdl.analyze(matrix.triangle, isBorder, budget).map(ldl -> new SchurKkt(matrix, ldl));
    }
}
