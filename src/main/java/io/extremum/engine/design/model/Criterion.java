package io.extremum.engine.design.model;

/** What is made small of the s × s covariance C of the parameters of interest. */
public enum Criterion {
    /** trace(C) / s. */
    A,
    /** det(C)^(1/s). */
    D,
    /** The largest eigenvalue. */
    E,
    /** The largest √Cᵢᵢ. */
    M;

    /** Whether it is a maximum, and so has a kink wherever two of its terms tie. */
    public boolean hasTies() {
        return this == E || this == M;
    }

    /** The power of a variance that it scales with. */
    public double power() {
        return this == M ? 0.5 : 1;
    }
}
