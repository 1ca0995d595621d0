package io.extremum.engine.control.model;

import java.util.Locale;

/** The methods for optimal control. */
public enum ControlMethod {
    AUTO,
    MULTIPLE_SHOOTING,
    COLLOCATION,
    SINGLE_SHOOTING,
    INDIRECT_SHOOTING,
    INDIRECT_GRADIENT,
    QUASILINEARIZATION;

    /** Whether it works from the minimum principle, and not from a nonlinear program. */
    public boolean isIndirect() {
        return this == INDIRECT_SHOOTING || this == INDIRECT_GRADIENT || this == QUASILINEARIZATION;
    }

    /** The name that users know, such as {@code multiple-shooting}. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
