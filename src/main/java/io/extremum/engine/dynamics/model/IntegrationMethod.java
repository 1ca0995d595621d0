package io.extremum.engine.dynamics.model;

/** How a model in continuous time is stepped. Every method takes algebraics; discrete time needs none of them. */
public enum IntegrationMethod {
    /** Dormand-Prince, until the model proves stiff; from there on Radau. */
    AUTO,
    /** The explicit pair of orders 5 and 4. */
    DORMAND_PRINCE,
    /** The implicit three-stage Radau IIA method, of order 5, for stiff models. */
    RADAU,
    /** The classical Runge-Kutta method, in fixed steps. */
    RK4,
    /** The explicit Euler method, in fixed steps. */
    EULER;

    /** Whether it estimates its error, and so can choose its steps. */
    public boolean isAdaptive() {
        return this != RK4 && this != EULER;
    }
}
