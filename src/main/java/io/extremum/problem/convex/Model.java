package io.extremum.problem.convex;

import io.extremum.engine.convex.model.QuadraticProgram;
import io.extremum.engine.solve.Budget;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * A checked request of any of the three forms.
 *
 * @param program does the work of multiplying formulas out, so it is asked once, by the solver
 * @param secondRows the rows that continue the constraint of the row before, as in {@code x <= y <= z}
 */
public record Model(
        Function<Budget, QuadraticProgram> program,
        boolean[] integer,
        Names variables,
        Names rows,
        BitSet secondRows,
        Map<String, Integer> sizes,
        List<String> warnings) {

    /** The index of the first variable that must be a whole number, or −1. */
    public int firstInteger() {
        for (int j = 0; j < integer.length; j++) {
            if (integer[j]) {
                return j;
            }
        }
        return -1;
    }
}
