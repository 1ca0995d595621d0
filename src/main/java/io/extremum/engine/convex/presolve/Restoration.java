package io.extremum.engine.convex.presolve;

import io.extremum.engine.convex.model.Basis.Standing;
import java.util.Arrays;

/**
 * An answer on its way back, in the original numbering: x, row multipliers y and reduced costs z. A row that is not yet
 * restored is basic with y = 0.
 */
final class Restoration {
    final double[] x;
    final double[] y;
    final double[] z;
    final Standing[] columns;
    final Standing[] rows;

    /** Without a basis the standings mean nothing, and a multiplier belongs to the side that its sign names. */
    final boolean hasBasis;

    Restoration(int rowCount, int columnCount, boolean hasBasis) {
        this.hasBasis = hasBasis;
        x = new double[columnCount];
        y = new double[rowCount];
        z = new double[columnCount];
        columns = new Standing[columnCount];
        rows = new Standing[rowCount];
        Arrays.fill(columns, Standing.BASIC);
        Arrays.fill(rows, Standing.BASIC);
    }

    /** The bound that holds the column's multiplier, if either does. */
    Standing columnSide(int column) {
        return hasBasis ? columns[column] : sideOrBasic(z[column]);
    }

    Standing rowSide(int row) {
        return hasBasis ? rows[row] : sideOrBasic(y[row]);
    }

    private static Standing sideOrBasic(double multiplier) {
        return multiplier == 0 ? Standing.BASIC : sideOf(multiplier);
    }

    /** The side on which something with equal bounds stands. */
    static Standing sideOf(double multiplier) {
        return multiplier >= 0 ? Standing.AT_LOWER : Standing.AT_UPPER;
    }

    /** The side of factor · v, given that of v. */
    static Standing scaled(Standing side, double factor) {
        if (factor > 0) {
            return side;
        }
        return side == Standing.AT_LOWER ? Standing.AT_UPPER : Standing.AT_LOWER;
    }
}
