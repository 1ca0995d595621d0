package io.extremum.engine.estimation.fitting.model;

import io.extremum.engine.linalg.Vectors;

/**
 * A number to be estimated.
 *
 * @param index its place among the model's parameters or states; for a slack, the caller's number for the constraint
 * @param start NaN for an initial value that is to be read off the data
 */
public record Unknown(Role role, int index, double lower, double upper, double start, boolean isLogarithmic) {
    public enum Role {
        PARAMETER,
        INITIAL_VALUE,
        /** A parameter that only stands for a value on the trajectory, so that one constraint can use several. */
        PROBE,
        /** Stands for a constraint's value, so that the constraint's sides become its bounds. */
        SLACK
    }

    public static Unknown slack(int constraint, double lower, double upper) {
        return new Unknown(Role.SLACK, constraint, lower, upper, Vectors.clamp(0, lower, upper), false);
    }

    public static Unknown probe(int parameter) {
        return new Unknown(Role.PROBE, parameter, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, 1, false);
    }

    /** Whether a reading ties it to the trajectory, so that it is no estimate in its own right. */
    public boolean isTied() {
        return role == Role.PROBE || role == Role.SLACK;
    }

    public boolean isModelParameter() {
        return role == Role.PARAMETER || role == Role.PROBE;
    }

    public double clamp(double value) {
        return Vectors.clamp(value, lower, upper);
    }

    /** A size that is positive even where the value is 0. */
    public double typicalSize(double value) {
        double size = isLogarithmic || !(Math.abs(start) > Math.abs(value)) ? Math.abs(value) : Math.abs(start);
        return size > 0 ? size : 1;
    }

    public Unknown heldAt(double value) {
        return new Unknown(role, index, value, value, value, isLogarithmic);
    }
}
