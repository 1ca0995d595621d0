package io.extremum.problem.estimation.reading;

/**
 * One quantity in one experiment, by the rows of its table.
 *
 * @param values NaN where there is no measurement
 * @param weights 1/σ
 * @param sigma that of every measurement, given or not; NaN if it varies
 */
public record Series(String name, int node, double[] values, double[] weights, double sigma, boolean statesSigma) {}
