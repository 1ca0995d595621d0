package io.extremum.engine.nonlinear.model;

import java.util.Locale;

/** The methods for nonlinear programs. Each but {@link #AUTO} stands for one {@link NonlinearAlgorithm}. */
public enum NonlinearMethod {
    AUTO,
    INTERIOR_POINT,
    SQP,
    FILTER_SQP,
    AUGMENTED_LAGRANGIAN,
    PENALTY,
    L1_PENALTY,
    BARRIER,
    REDUCED_GRADIENT,
    NEWTON,
    TRUST_REGION,
    BFGS,
    DFP,
    L_BFGS,
    CONJUGATE_GRADIENT,
    GRADIENT_DESCENT,
    COORDINATE_SEARCH,
    NELDER_MEAD,
    SIMULATED_ANNEALING,
    EVOLUTIONARY,
    GOLDEN_SECTION,
    INTERPOLATION;

    /** The name that users know, such as {@code interior-point}. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
