package io.extremum.engine.convex.model;

/** Values and multipliers of a minimization. At an optimum, Qx + c = Aᵀ rowDuals + reducedCosts. */
public record Point(double[] x, double[] rowDuals, double[] reducedCosts) {}
