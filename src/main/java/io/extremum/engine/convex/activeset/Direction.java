package io.extremum.engine.convex.activeset;

/** A change of the values and the multipliers of all variables and rows. */
final class Direction {
    final double[] value;
    final double[] multiplier;

    Direction(int size) {
        value = new double[size];
        multiplier = new double[size];
    }
}
