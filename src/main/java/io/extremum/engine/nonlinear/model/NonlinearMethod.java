package io.extremum.engine.nonlinear.model;

import java.util.Locale;

/** The methods for nonlinear programs. Each but {@link #AUTO} stands for one {@link NonlinearAlgorithm}. */
public enum NonlinearMethod {
    AUTO,
    INTERIOR_POINT,
    SQP,
    FILTER_SQP;

    /** The name that users know, such as {@code interior-point}. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
