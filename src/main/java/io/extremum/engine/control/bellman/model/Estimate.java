package io.extremum.engine.control.bellman.model;

import io.extremum.engine.solve.Status;
import org.jspecify.annotations.Nullable;

/**
 * What a method arrived at.
 *
 * @param ending {@code COMPLETED} if the method came to its own end
 * @param learned the Q values of Q-learning, by {@link TransitionTable#pair}; otherwise empty
 * @param weights those of the basis functions; otherwise empty
 */
public record Estimate(Status ending, @Nullable ValueTables tables, double[] learned, double[] weights) {

    public static Estimate of(Status ending, @Nullable ValueTables tables) {
        return new Estimate(ending, tables, new double[0], new double[0]);
    }
}
