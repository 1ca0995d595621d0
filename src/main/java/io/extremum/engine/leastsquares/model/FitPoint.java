package io.extremum.engine.leastsquares.model;

/** A candidate answer. A dual is the rate of change of the objective with its constraint's active side. */
public record FitPoint(double[] x, double[] duals) {}
