package io.extremum.engine.estimation.fitting.model;

/**
 * How to fit a dynamic model.
 *
 * @param intervals how many each run begins with, or {@link #FROM_DATA}
 * @param starts how many starting points to try, the given one first
 */
public record EstimationOptions(EstimationMethod method, double tolerance, int intervals, int starts, long seed) {
    public static final int FROM_DATA = 0;
}
