package io.extremum.engine.convex.model;

/** The methods for linear and quadratic programs. */
public enum ConvexMethod {
    AUTO,
    INTERIOR_POINT,
    ACTIVE_SET,
    DUAL_SIMPLEX,
    PRIMAL_SIMPLEX;

    public boolean isSimplex() {
        return this == DUAL_SIMPLEX || this == PRIMAL_SIMPLEX;
    }
}
