package io.extremum.engine.convex.check;

import io.extremum.engine.convex.model.QuadraticProgram;
import io.extremum.engine.linalg.SparseMatrix;
import io.extremum.engine.linalg.Triplets;
import io.extremum.engine.linalg.ldl.Inertia;
import io.extremum.engine.linalg.ldl.SparseLdl;
import io.extremum.engine.solve.Budget;

/** Decides whether a quadratic objective is convex, in a way that does not depend on the variables' units. */
public final class Convexity {
    /** The share of its diagonal that Q may lack of being semidefinite: rounding in data of ten digits. */
    private static final double SLACK = 1e-9;

    private Convexity() {}

    /** Whether the minimization is convex. False also if the budget is interrupted before that is known. */
    public static boolean holds(QuadraticProgram minimization, Budget budget) {
        SparseMatrix q = minimization.q();
        int n = q.columns();
        if (q.entryCount() == 0 || isDiagonallyDominant(q)) {
            return true;
        }
        Triplets upper = new Triplets(q.entryCount() / 2 + n);
        for (int j = 0; j < n; j++) {
            double diagonal = 0;
            boolean isCoupled = false;
            for (int p = q.start()[j]; p < q.start()[j + 1]; p++) {
                int i = q.index()[p];
                if (q.value()[p] == 0 || isFixed(minimization, i) || isFixed(minimization, j)) {
                    continue;
                }
                isCoupled |= i != j;
                if (i == j) {
                    diagonal = q.value()[p];
                } else if (i < j) {
                    upper.add(i, j, q.value()[p]);
                }
            }
            if (diagonal < 0 || (diagonal == 0 && isCoupled)) {
                return false;
            }
            upper.add(j, j, diagonal == 0 ? 1 : diagonal * (1 + SLACK));
        }
        SparseMatrix shifted = upper.toMatrix(n, n);
        return SparseLdl.analyze(shifted, budget)
                .factorQuasiDefinite(shifted.value(), budget)
                .filter(Inertia::isPositiveDefinite)
                .isPresent();
    }

    private static boolean isFixed(QuadraticProgram program, int j) {
        return program.lower()[j] == program.upper()[j];
    }

    private static boolean isDiagonallyDominant(SparseMatrix q) {
        for (int j = 0; j < q.columns(); j++) {
            double excess = 0;
            for (int p = q.start()[j]; p < q.start()[j + 1]; p++) {
                excess += q.index()[p] == j ? q.value()[p] : -Math.abs(q.value()[p]);
            }
            if (excess < 0) {
                return false;
            }
        }
        return true;
    }
}
