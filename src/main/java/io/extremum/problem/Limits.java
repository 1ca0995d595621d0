package io.extremum.problem;

import io.extremum.engine.input.LimitException;
import io.swagger.v3.oas.annotations.media.Schema;

/** The largest problem that is taken. A kind checks a declared size before it allocates for it. */
public record Limits(
        @Schema(description = "Bytes of a request, all parts together, after gunzip.")
        int bodyBytes,

        @Schema(description = "Scalar unknowns.") int variables,

        @Schema(description = "Scalar constraints or residuals.")
        int constraints,

        @Schema(description = "Stored entries of a matrix, or cells of a table or grid.")
        int entries,

        @Schema(description = "Terms of all expressions, with sums and families written out.")
        int terms,

        @Schema(description = "Bytes of memory for one solve.")
        long memoryBytes) {

    /** Limits in proportion to the heap, so that a request at a limit can still be read. */
    public static Limits forHeap(long heapBytes) {
        long heap = Math.min(heapBytes, 16L << 30);
        return new Limits(
                (int) (heap / 16),
                (int) (heap / 512),
                (int) (heap / 512),
                (int) (heap / 64),
                (int) (heap / 256),
                heapBytes / 2);
    }

    public void checkVariables(double count, String pointer) {
        LimitException.check(count, variables, "variables", pointer);
    }

    public void checkConstraints(double count, String pointer) {
        LimitException.check(count, constraints, "constraints", pointer);
    }

    public void checkEntries(double count, String pointer) {
        LimitException.check(count, entries, "entries", pointer);
    }

    public void checkTerms(double count, String pointer) {
        LimitException.check(count, terms, "terms", pointer);
    }
}
