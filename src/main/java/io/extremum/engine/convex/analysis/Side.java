package io.extremum.engine.convex.analysis;

import io.extremum.engine.convex.model.QuadraticProgram;
import java.util.ArrayList;
import java.util.List;

/** One inequality of a program: a side of a row, or a bound of a variable. */
public record Side(boolean isRow, int index, boolean isUpper) {

    /** Its limit in the program. */
    public double in(QuadraticProgram program) {
        return limits(program)[index];
    }

    /** Writes into the program's own arrays. */
    void set(QuadraticProgram program, double limit) {
        limits(program)[index] = limit;
    }

    private double[] limits(QuadraticProgram program) {
        if (isRow) {
            return isUpper ? program.rowUpper() : program.rowLower();
        }
        return isUpper ? program.upper() : program.lower();
    }

    /** All that are finite: first the rows, then the bounds. */
    static List<Side> allOf(QuadraticProgram program) {
        List<Side> sides = new ArrayList<>();
        for (int k = 0; k < 2 * (program.rowCount() + program.variableCount()); k++) {
            boolean isRow = k / 2 < program.rowCount();
            Side side = new Side(isRow, isRow ? k / 2 : k / 2 - program.rowCount(), k % 2 == 1);
            if (Double.isFinite(side.in(program))) {
                sides.add(side);
            }
        }
        return sides;
    }
}
