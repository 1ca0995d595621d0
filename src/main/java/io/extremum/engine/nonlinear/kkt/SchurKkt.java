package io.extremum.engine.nonlinear.kkt;

import io.extremum.engine.linalg.ldl.BorderedLdl;
import io.extremum.engine.nonlinear.model.KktSolver;
import io.extremum.engine.solve.Budget;

/** The Newton system of a program in blocks, such as scenarios, each of which is condensed onto what they share. */
record SchurKkt(KktTriangle matrix, BorderedLdl ldl) implements KktSolver {

    @Override
    public Inertia factor(
            double[] hessian, double[] jacobian, double[] primalDiagonal, double[] dualDiagonal, Budget budget) {
        matrix.assemble(hessian, jacobian, primalDiagonal, dualDiagonal);
        return ldl.factor(matrix.triangle.value(), budget)
                .map(signs -> Inertia.of(signs.negative(), signs.zero(), dualDiagonal.length))
                .orElse(Inertia.SINGULAR);
    }

    @Override
    public void solve(double[] vector) {
        ldl.solve(vector);
    }

    @Override
    public boolean improveAccuracy() {
        return ldl.tightenPivoting();
    }
}
