package io.extremum.engine.dynamics;

import io.extremum.engine.dynamics.model.Effort;
import io.extremum.engine.dynamics.model.Failure;
import java.util.Optional;

/**
 * What a simulation found at its first {@code reached} times.
 *
 * @param values by output, then by time
 * @param sensitivities by output, then by direction, then by time
 * @param errorEstimate the states' largest difference from a second run, relative to each state's size; NaN without one
 */
public record Trajectory(
        int reached,
        double[][] values,
        double[][][] sensitivities,
        Optional<Failure> failure,
        Effort effort,
        double errorEstimate) {

    Trajectory withErrorEstimate(double estimate) {
        return new Trajectory(reached, values, sensitivities, failure, effort, estimate);
    }
}
