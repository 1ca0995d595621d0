package io.extremum.engine.convex.integer;

import io.extremum.engine.convex.model.ConvexMethod;

/**
 * How to solve a program with integer variables.
 *
 * @param method solves the relaxations
 * @param gap the relative distance between the best point and the bound at which the search ends
 */
public record IntegerOptions(ConvexMethod method, double tolerance, double gap) {

    /** Searches until the gap is within the tolerance. */
    public IntegerOptions(ConvexMethod method, double tolerance) {
        this(method, tolerance, tolerance);
    }

    public IntegerOptions {
        gap = Math.max(gap, tolerance);
    }
}
