package io.extremum.engine.control.regulator;

import io.extremum.engine.control.regulator.riccati.Schedule;
import io.extremum.engine.linalg.matrix.Dense;

/**
 * A disturbance z that adds Ez to the state's rate or next value.
 *
 * @param model the F of z′ = Fz or z⁺ = Fz; without a model, that of a constant
 * @param course z over time; with a model only its start counts
 */
public record Disturbance(Dense entry, FeedForward use, Dense model, Schedule<Dense> course) {
    /** What the regulator knows of a disturbance. */
    public enum FeedForward {
        /** Its whole course, ahead of time. */
        KNOWN,
        /** Its present value, which is taken to last. */
        MEASURED,
        /** Its present value and the equation that it follows. */
        MODEL,
        NONE
    }

    public static Disturbance absent(int states) {
        return new Disturbance(
                Dense.zeros(states, 0), FeedForward.NONE, Dense.zeros(0, 0), Schedule.constant(Dense.zeros(0, 1)));
    }

    public int size() {
        return entry.columns();
    }

    /** How many of its values the law has a gain for. */
    public int measuredSize() {
        return use == FeedForward.MEASURED || use == FeedForward.MODEL ? size() : 0;
    }
}
