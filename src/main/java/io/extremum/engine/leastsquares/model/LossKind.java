package io.extremum.engine.leastsquares.model;

/** How residuals add up to the objective. */
public enum LossKind {
    SQUARED,
    HUBER,
    SOFT_L1,
    CAUCHY,
    ABSOLUTE,
    MAXIMUM;

    /** Whether the objective has a gradient everywhere, as the Gauss-Newton family needs. */
    public boolean isSmooth() {
        return this != ABSOLUTE && this != MAXIMUM;
    }
}
