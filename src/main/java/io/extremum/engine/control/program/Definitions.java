package io.extremum.engine.control.program;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Equations that each give one variable from free ones and from those defined before it. */
public record Definitions(int[] rows, int[] variables) {
    public int count() {
        return rows.length;
    }

    /** Those whose variable passes the test. */
    public Definitions of(IntPredicate variable) {
        int[] kept = IntStream.range(0, count())
                .filter(k -> variable.test(variables[k]))
                .toArray();
        return new Definitions(
                Arrays.stream(kept).map(k -> rows[k]).toArray(),
                Arrays.stream(kept).map(k -> variables[k]).toArray());
    }
}
