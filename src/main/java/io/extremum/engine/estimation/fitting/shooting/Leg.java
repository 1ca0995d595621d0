package io.extremum.engine.estimation.fitting.shooting;

/**
 * A stretch of one run to be followed.
 *
 * @param unknowns the values of the run's columns: the shared unknowns, then its own
 * @param node the states and the algebraics' guesses at {@code from}; empty to begin at the initial values
 * @param times ascending, within the stretch: at each the output of the same place in {@code outputs} is noted
 */
public record Leg(double[] unknowns, double[] node, double from, double to, double[] times, int[] outputs) {
    public static final double[] INITIAL_VALUES = {};

    /** A leg on which nothing is noted. */
    public static Leg between(double[] unknowns, double[] node, double from, double to) {
        return new Leg(unknowns, node, from, to, new double[0], new int[0]);
    }

    boolean isFirst() {
        return node.length == 0;
    }

    Leg until(double end) {
        return new Leg(unknowns, node, from, end, times, outputs);
    }
}
