package io.extremum.engine.convex.model;

/** A simplex basis: where each variable and each row's activity stands. As many are basic as there are rows. */
public record Basis(Standing[] variables, Standing[] rows) {

    public enum Standing {
        BASIC,
        AT_LOWER,
        AT_UPPER,
        /** Free and not basic. */
        AT_ZERO
    }
}
