package io.extremum.engine.convex.model;

/** A proof, which a caller can verify from the problem alone, that a program has no optimum. */
public sealed interface Certificate {

    /**
     * Farkas multipliers y for the rows and z for the bounds, with Aᵀy + z = 0. A positive one weighs the lower side and
     * a negative one the upper side; the weighted sides sum to more than 0, though every x gives 0.
     */
    record Infeasibility(double[] rows, double[] bounds) implements Certificate {}

    /** A row or a variable whose lower bound lies above its upper bound. */
    record CrossedBounds(boolean isRow, int index) implements Certificate {}

    /** A direction along which the returned feasible point stays feasible and the objective improves without end. */
    record Unboundedness(double[] direction) implements Certificate {}
}
