package io.extremum.engine.control.bellman.model;

import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * How to solve a decision process.
 *
 * @param firstPolicy where policy iteration begins; empty, or {@link ValueTables#NO_ACTION} for a state, means the
 *     cheapest action
 * @param headline turns values into the objective that the history shows
 */
public record BellmanOptions(
        BellmanMethod method,
        double tolerance,
        int[] firstPolicy,
        Learning learning,
        ToDoubleFunction<double[]> headline) {

    /**
     * The settings of Q-learning.
     *
     * @param samples the number of transitions to draw; by default it grows with the unknowns
     * @param exploration the chance of a random action in place of the best one
     * @param rate a constant step size; by default it falls
     * @param features none for a table
     */
    public record Learning(
            @Nullable Integer samples,
            double exploration,
            @Nullable Double rate,
            long seed,
            @Nullable Features features) {}
}
