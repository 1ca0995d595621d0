package io.extremum.engine.control.regulator.riccati;

import io.extremum.engine.linalg.matrix.Balancing;
import io.extremum.engine.linalg.matrix.Dense;

/**
 * The map P ↦ H + Aᵀ P (I + G P)⁻¹ A: one step of a discrete Riccati recursion, or the flow of the differential equation
 * over an interval. The same three matrices are the coefficients of that equation, −P′ = H + AᵀP + PA − PGP.
 */
public record RiccatiMap(Dense a, Dense g, Dense h) {
    public static RiccatiMap identity(int order) {
        return new RiccatiMap(Dense.identity(order), Dense.zeros(order, order), Dense.zeros(order, order));
    }

    public Dense apply(Dense p) {
        return h.plus(a.transposed().times(p.times(g.times(p).shifted(1).solve(a))))
                .symmetrized();
    }

    /** The map that applies {@code first} and then this. */
    public RiccatiMap after(RiccatiMap first) {
        int order = a.rows();
        Dense solved = g.times(first.h).shifted(1).solve(a.beside(g));
        Dense motion = solved.block(0, order, 0, order);
        return new RiccatiMap(
                first.a.times(motion),
                first.g.plus(solved.block(0, order, order, order).congruent(first.a.transposed())),
                h.plus(a.transposed().times(first.h.times(motion)).symmetrized()));
    }

    /** [A −G; −H −Aᵀ], which moves the state and the costate Px forward in time. */
    public Dense hamiltonian() {
        return a.beside(g.times(-1)).above(h.beside(a.transposed()).times(-1));
    }

    static RiccatiMap ofHamiltonian(Dense matrix) {
        int n = matrix.rows() / 2;
        return new RiccatiMap(
                matrix.block(0, n, 0, n),
                matrix.block(0, n, n, n).times(-1),
                matrix.block(n, n, 0, n).times(-1));
    }

    /** The same in the states x / scale. */
    RiccatiMap scaled(double[] scale) {
        return new RiccatiMap(
                Balancing.similar(a, scale),
                Balancing.congruent(g, Balancing.inverse(scale)),
                Balancing.congruent(h, scale));
    }
}
