package io.extremum.engine.convex;

import io.extremum.engine.convex.model.ConvexMethod;
import io.extremum.engine.convex.model.QuadraticProgram;

/**
 * The method that {@code auto} starts a presolved linear program with. The simplex method takes about as many pivots as
 * the smaller dimension, and the interior-point method some twenty dearer steps whatever the size. The thresholds were
 * chosen on Netlib.
 */
final class LinearChoice {
    private static final int SMALL = 150;
    /** Up to this size, a structure that favours the simplex method decides. */
    private static final int MODERATE = 2000;

    private static final int MODERATE_ENTRIES = 10_000;
    /** So few entries in a column make the basis nearly triangular, as in a network. */
    private static final double NETWORK_ENTRIES = 2.4;
    /** With so small a share of equations, most rows never leave the first basis. */
    private static final double FEW_EQUATIONS = 0.25;

    private LinearChoice() {}

    static ConvexMethod of(QuadraticProgram program) {
        int size = Math.min(program.rowCount(), program.variableCount());
        int equations = 0;
        for (int i = 0; i < program.rowCount(); i++) {
            equations += program.rowLower()[i] == program.rowUpper()[i] ? 1 : 0;
        }
        boolean hasCheapPivots = program.a().entryCount() <= NETWORK_ENTRIES * program.variableCount();
        boolean needsFewPivots =
                equations <= FEW_EQUATIONS * program.rowCount() && program.a().entryCount() <= MODERATE_ENTRIES;
        return size <= SMALL || (size <= MODERATE && (hasCheapPivots || needsFewPivots))
                ? ConvexMethod.DUAL_SIMPLEX
                : ConvexMethod.INTERIOR_POINT;
    }
}
