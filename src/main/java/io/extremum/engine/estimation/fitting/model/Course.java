package io.extremum.engine.estimation.fitting.model;

import io.extremum.engine.linalg.Vectors;
import java.util.Arrays;

/**
 * A run's trajectory at its nodes. An interval leads from each node to the next, and from the last to the run's end.
 *
 * @param times ascending, from the run's start
 * @param nodes the states and then the algebraics at each time; the first follows from the unknowns
 * @param peaks each state's largest magnitude
 */
public record Course(double[] times, double[][] nodes, double[] peaks) {
    /** A state this far below the largest holds nothing but rounding. */
    private static final double ROUNDING = 1e-15;

    /** The peaks, with the smallest of them, or 1, for a state that has no size of its own. */
    public double[] sizes() {
        double largest = Vectors.maxNorm(peaks);
        double smallest = Arrays.stream(peaks)
                .filter(peak -> peak > ROUNDING * largest)
                .min()
                .orElse(1);
        return Arrays.stream(peaks)
                .map(peak -> peak > ROUNDING * largest ? peak : smallest)
                .toArray();
    }
}
