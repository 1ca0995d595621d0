package io.extremum.engine.nonlinear.kkt;

import io.extremum.engine.linalg.SparseMatrix;
import io.extremum.engine.linalg.ldl.SparseLdl;
import io.extremum.engine.nonlinear.model.KktSolver;
import io.extremum.engine.solve.Budget;

/** The Newton system as one sparse symmetric matrix, ordered once and factored with pivoting. */
final class SparseKkt implements KktSolver {
    private final KktTriangle matrix;
    private final SparseMatrix triangle;
    private final boolean hasRows;
    private final SparseLdl ldl;

    SparseKkt(SparseMatrix hessian, SparseMatrix jacobian, Budget budget) {
        matrix = new KktTriangle(hessian, jacobian, budget);
        triangle = matrix.triangle;
        hasRows = jacobian.rows() > 0;
        ldl = SparseLdl.analyze(triangle, budget);
    }

    @Override
    public Inertia factor(
            double[] hessian, double[] jacobian, double[] primalDiagonal, double[] dualDiagonal, Budget budget) {
        matrix.assemble(hessian, jacobian, primalDiagonal, dualDiagonal);
        if (dualDiagonal.length == 0) {
            return isPositiveDefinite(budget) ? Inertia.CORRECT : Inertia.NONCONVEX;
        }
        return ldl.factorIndefinite(triangle.value(), budget)
                .map(signs -> Inertia.of(signs.negative(), signs.zero(), dualDiagonal.length))
                .orElse(Inertia.SINGULAR);
    }

    @Override
    public void solve(double[] vector) {
        ldl.solve(vector);
    }

    @Override
    public boolean improveAccuracy() {
        return hasRows && ldl.tightenPivoting();
    }

    /** Without rows no pivoting is needed, and a look at the diagonal often spares the factorization. */
    private boolean isPositiveDefinite(Budget budget) {
        for (int j = 1; j <= triangle.columns(); j++) {
            if (!(triangle.value()[triangle.start()[j] - 1] > 0)) {
                return false;
            }
        }
        return ldl.factorQuasiDefinite(triangle.value(), budget)
                .filter(signs -> signs.isPositiveDefinite())
                .isPresent();
    }
}
