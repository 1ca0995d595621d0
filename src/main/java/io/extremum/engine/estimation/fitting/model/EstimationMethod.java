package io.extremum.engine.estimation.fitting.model;

/** How the trajectories of a fit are represented while it is sought. */
public enum EstimationMethod {
    AUTO,
    MULTIPLE_SHOOTING,
    SINGLE_SHOOTING,
    COLLOCATION
}
