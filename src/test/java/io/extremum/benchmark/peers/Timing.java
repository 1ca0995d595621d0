package io.extremum.benchmark.peers;

/** How long a solver took for an answer that it calls optimal: the objective, or the parameters of a fit. */
public record Timing(double seconds, double... values) {
    /** A time is the shortest of so many runs, or of fewer once they have taken {@link #ENOUGH_SECONDS}. */
    static final int RUNS = 3;

    static final double ENOUGH_SECONDS = 2;
}
