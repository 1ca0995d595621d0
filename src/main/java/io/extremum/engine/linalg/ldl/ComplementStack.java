package io.extremum.engine.linalg.ldl;

import io.extremum.engine.linalg.dense.DenseKernels;
import io.extremum.engine.linalg.dense.Front;
import io.extremum.engine.solve.Budget;
import java.util.Arrays;

/** Schur complements that wait for their parent's front, as packed lower triangles. In postorder they form a stack. */
final class ComplementStack {
    private double[] entries = {};
    private int top;

    /** Frees all that lies at or above the place. */
    void release(int at) {
        top = Math.min(top, at);
    }

    /** Keeps what is left of a front after its first columns, and returns where it lies. */
    int push(Front front, int eliminated, Budget budget) {
        int n = front.order();
        long needed = top + (long) (n - eliminated) * (n - eliminated + 1) / 2;
        if (needed > entries.length) {
            long capacity = needed + needed / 4;
            budget.admit(capacity > Integer.MAX_VALUE ? Long.MAX_VALUE : Double.BYTES * capacity, "the factorization");
            entries = Arrays.copyOf(entries, Math.toIntExact(capacity));
        }
        int at = top;
        for (int j = eliminated; j < n; j++) {
            System.arraycopy(front.entries(), j * n + j, entries, top, n - j);
            top += n - j;
        }
        return at;
    }

    /** Adds the complement at a place to a front, where its rows are the first {@code size} of {@code rows}. */
    void addTo(Front front, int at, int[] rows, int size) {
        double[] from = entries;
        double[] to = front.entries();
        // The rows ascend, and the last ones are often consecutive.
        int run = size;
        while (run > 0 && rows[size - 1] - rows[run - 1] == size - run) {
            run--;
        }
        for (int j = 0, shift = at; j < size; shift += size - j - 1, j++) {
            int column = rows[j] * front.order();
            for (int i = j; i < run; i++) {
                to[column + rows[i]] += from[shift + i];
            }
            int first = Math.max(j, run);
            DenseKernels.addScaled(size - first, 1, from, shift + first, to, column + rows[first]);
        }
    }
}
