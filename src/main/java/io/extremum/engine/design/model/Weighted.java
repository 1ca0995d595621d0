package io.extremum.engine.design.model;

/** {@link Aim Rows}, end to end, that count {@code weight} times. */
public record Weighted(double[] rows, double weight) {}
