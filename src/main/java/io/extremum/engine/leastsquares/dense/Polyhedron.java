package io.extremum.engine.leastsquares.dense;

/** The set lower ≤ u ≤ upper, rowLower ≤ Cu ≤ rowUpper. C is an array of rows, each of length 1 or 0. */
public record Polyhedron(double[] lower, double[] upper, double[][] rows, double[] rowLower, double[] rowUpper) {}
