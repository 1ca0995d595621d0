package io.extremum.engine.convex.model;

import java.util.Arrays;

/** A simplex basis: where each variable and each row's activity stands. As many are basic as there are rows. */
public record Basis(Standing[] variables, Standing[] rows) {

    /** The basis of all rows, with the variables at their lower bounds. */
    public static Basis ofRows(QuadraticProgram program) {
        Basis basis = new Basis(new Standing[program.variableCount()], new Standing[program.rowCount()]);
        Arrays.fill(basis.variables, Standing.AT_LOWER);
        Arrays.fill(basis.rows, Standing.BASIC);
        return basis;
    }

    public enum Standing {
        BASIC,
        AT_LOWER,
        AT_UPPER,
        /** Free and not basic. */
        AT_ZERO
    }
}
