package io.extremum.engine.convex;

import io.extremum.engine.convex.model.ConvexMethod;

/** How to solve a linear or quadratic program. The tolerance is relative to the program's own scale. */
public record ConvexOptions(ConvexMethod method, double tolerance) {
    public static final ConvexOptions DEFAULT = new ConvexOptions(ConvexMethod.AUTO, 1e-8);
}
