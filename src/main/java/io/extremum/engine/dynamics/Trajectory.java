package io.extremum.engine.dynamics;

import io.extremum.engine.dynamics.model.Effort;
import io.extremum.engine.dynamics.model.Failure;
import java.util.Optional;

/**
 * What a simulation found at its first {@code reached} times.
 *
 * @param values by output, then by time
 * @param sensitivities by output, then by direction, then by time
 * @param peaks each state's largest magnitude, also between the times
 * @param errorEstimate the states' largest difference from a second run, relative to each state's size; NaN without one
 * @param slidesFrom when the solution began to slide along a switch; NaN if it did not
 */
public record Trajectory(
        int reached,
        double[][] values,
        double[][][] sensitivities,
        double[] peaks,
        Optional<Failure> failure,
        Effort effort,
        double errorEstimate,
        double slidesFrom) {

    Trajectory withErrorEstimate(double estimate) {
        return new Trajectory(reached, values, sensitivities, peaks, failure, effort, estimate, slidesFrom);
    }

    Trajectory withSliding(double from) {
        return new Trajectory(reached, values, sensitivities, peaks, failure, effort, errorEstimate, from);
    }
}
