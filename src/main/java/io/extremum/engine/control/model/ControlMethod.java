package io.extremum.engine.control.model;

import java.util.Locale;

/** The methods for optimal control. */
public enum ControlMethod {
    AUTO,
    MULTIPLE_SHOOTING,
    COLLOCATION,
    SINGLE_SHOOTING;

    /** The name that users know, such as {@code multiple-shooting}. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
