package io.extremum.engine.control.regulator.riccati;

import io.extremum.engine.linalg.matrix.ComplexMatrix;
import io.extremum.engine.linalg.matrix.Dense;
import io.extremum.engine.linalg.matrix.Schur;
import io.extremum.engine.solve.Budget;

/** The Schur method (Laub): P = V U⁻¹, where the columns of [U; V] span the Hamiltonian matrix's stable subspace. */
final class StableSubspace {
    private StableSubspace() {}

    static Dense solve(LinearQuadratic problem, Budget budget) {
        int n = problem.states();
        RiccatiMap reduced = problem.reduced();
        Schur schur = new Schur(problem.time().isDiscrete() ? cayley(reduced) : reduced.hamiltonian(), budget);
        schur.moveToFront(value -> value.re() < 0, budget);
        ComplexMatrix basis = schur.basis();
        Dense upperRe = basis.re().block(0, n, 0, n).transposed();
        Dense upperIm = basis.im().block(0, n, 0, n).transposed();
        Dense lower = basis.re()
                .block(n, n, 0, n)
                .beside(basis.im().block(n, n, 0, n))
                .transposed();
        // Uᵀ P = Vᵀ, written out in real and imaginary parts.
        return upperRe.beside(upperIm.times(-1))
                .above(upperIm.beside(upperRe))
                .solve(lower)
                .block(0, n, 0, n)
                .symmetrized();
    }

    /** For the symplectic pencil M − zL, (M + L)⁻¹(M − L) has the same subspaces, and A may be singular. */
    private static Dense cayley(RiccatiMap step) {
        int n = step.a().rows();
        Dense m = step.a().padded(n, 2 * n).above(step.h().times(-1).beside(Dense.identity(n)));
        Dense l = Dense.identity(n)
                .beside(step.g())
                .above(Dense.zeros(n, n).beside(step.a().transposed()));
        return m.plus(l).solve(m.minus(l));
    }
}
