package io.extremum.engine.nonlinear.kkt;

import io.extremum.engine.linalg.SparseMatrix;
import io.extremum.engine.nonlinear.model.KktSolver;
import io.extremum.engine.solve.Budget;

/** Chooses among the general solvers. */
public final class KktSolvers {
    private static final int LARGEST_DENSE = 40;

    private KktSolvers() {}

    public static KktSolver forPatterns(SparseMatrix hessian, SparseMatrix jacobian, Budget budget) {
        return jacobian.rows() + jacobian.columns() <= LARGEST_DENSE
                ? new DenseKkt(hessian, jacobian)
                : new SparseKkt(hessian, jacobian, budget);
    }
}
