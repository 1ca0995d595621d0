package io.extremum.engine.dynamics.model;

import java.util.Arrays;

/**
 * Values of a model's variables, with their derivatives in a fixed number of directions. Variables are numbered as in
 * {@link DynamicModel}. A state or an algebraic has a full row of derivatives; a parameter, or the time, has the
 * derivative 1 in at most one direction.
 */
public final class Point {
    /** The direction of a parameter that is not differentiated. */
    public static final int NO_DIRECTION = -1;

    private final int unknowns;
    private final int timeIndex;
    private final int directions;
    private final double[] values;
    private final double[] tangent;
    private final int[] seeds;

    /** All zero. */
    public Point(DynamicModel model, int directions) {
        this.directions = directions;
        unknowns = model.unknownCount();
        timeIndex = model.timeIndex();
        values = new double[model.variableCount()];
        tangent = new double[unknowns * directions];
        seeds = new int[timeIndex + 1 - unknowns];
        Arrays.fill(seeds, NO_DIRECTION);
    }

    /** The live array of all variables. */
    public double[] values() {
        return values;
    }

    /** The live derivatives of the states and the algebraics: variable i, direction d at {@code i * directions() + d}. */
    public double[] tangent() {
        return tangent;
    }

    public int directions() {
        return directions;
    }

    public double time() {
        return values[timeIndex];
    }

    public void setTime(double time) {
        values[timeIndex] = time;
    }

    /** The derivative of a state or an algebraic. */
    public double derivative(int variable, int direction) {
        return tangent[variable * directions + direction];
    }

    /** Gives a state or a parameter the derivative 1 in this direction, or in none, and 0 in the others. */
    public void seed(int variable, int direction) {
        if (variable >= unknowns) {
            seeds[variable - unknowns] = direction;
            return;
        }
        Arrays.fill(tangent, variable * directions, (variable + 1) * directions, 0);
        if (direction != NO_DIRECTION) {
            tangent[variable * directions + direction] = 1;
        }
    }

    /** The direction in which a parameter, or the time, is seeded. */
    public int directionOf(int variable) {
        return seeds[variable - unknowns];
    }

    /** Takes the values and the parameters' seeds, but not the tangent. */
    public void copyValues(Point from) {
        System.arraycopy(from.values, 0, values, 0, values.length);
        System.arraycopy(from.seeds, 0, seeds, 0, seeds.length);
    }

    /** Takes everything; the other point may have more directions only if this one has none. */
    public void copy(Point from) {
        copyValues(from);
        System.arraycopy(from.tangent, 0, tangent, 0, tangent.length);
    }
}
