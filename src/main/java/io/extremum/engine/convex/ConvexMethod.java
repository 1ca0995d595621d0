package io.extremum.engine.convex;

/** The methods for linear and quadratic programs. */
public enum ConvexMethod {
    AUTO,
    INTERIOR_POINT
}
