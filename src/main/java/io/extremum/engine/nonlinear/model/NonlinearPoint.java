package io.extremum.engine.nonlinear.model;

import io.extremum.engine.linalg.Vectors;

/**
 * Values and multipliers. At an optimum, ∇f = Jᵀ rowDuals + reducedCosts: in a minimization a multiplier is positive on
 * an active lower side and negative on an active upper one.
 */
public record NonlinearPoint(double[] x, double[] rowDuals, double[] reducedCosts) {

    public static NonlinearPoint withoutDuals(double[] x, int rows) {
        return new NonlinearPoint(x, new double[rows], new double[x.length]);
    }

    /** Whether any multiplier is other than 0. */
    public boolean hasDuals() {
        return Vectors.maxNorm(rowDuals) + Vectors.maxNorm(reducedCosts) > 0;
    }

    /** The same point for the objective's negative. */
    public NonlinearPoint negated() {
        return new NonlinearPoint(x, Vectors.scaled(-1, rowDuals), Vectors.scaled(-1, reducedCosts));
    }
}
