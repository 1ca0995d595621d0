package io.extremum.engine.dynamics.model;

import io.extremum.engine.expression.Derivatives;
import io.extremum.engine.expression.Graph;
import io.extremum.engine.expression.SparseNodes;
import io.extremum.engine.expression.Subgraph;
import io.extremum.engine.solve.TooLargeException;

/** Refuses a Jacobian before it is built if it is too full: a short formula can couple every state with every other. */
final class Density {
    private static final long MOST_ENTRIES = 5_000_000;
    private static final long BYTES_PER_ENTRY = 64;

    private Density() {}

    static SparseNodes jacobian(Graph graph, int[] outputs, int[] variables) {
        check(graph, outputs, variables);
        return Derivatives.jacobian(graph, outputs, variables);
    }

    static SparseNodes hessian(Graph graph, int[] outputs, int[] weights, int[] variables) {
        check(graph, Derivatives.adjoint(graph, outputs, weights, variables), variables);
        return Derivatives.hessian(graph, outputs, weights, variables);
    }

    private static void check(Graph graph, int[] outputs, int[] variables) {
        if ((long) outputs.length * variables.length <= MOST_ENTRIES) {
            return;
        }
        Subgraph part = Subgraph.of(graph, variables, outputs);
        long bound = upperBound(part);
        if (bound > MOST_ENTRIES && countUpToLimit(part) > MOST_ENTRIES) {
            throw new TooLargeException(
                    "the matrix of the model's derivatives", bound * BYTES_PER_ENTRY, MOST_ENTRIES * BYTES_PER_ENTRY);
        }
    }

    /** Counts as if no two operands had a variable in common. */
    private static long upperBound(Subgraph part) {
        long[] used = new long[part.size()];
        for (int k = 0; k < used.length; k++) {
            int arity = part.op(k).arity();
            long operands = (arity > 0 ? used[part.left(k)] : 0) + (arity > 1 ? used[part.right(k)] : 0);
            used[k] = k < part.inputCount() ? 1 : Math.min(part.inputCount(), operands);
        }
        long entries = 0;
        for (int i = 0; i < part.rootCount(); i++) {
            entries += used[part.root(i)];
        }
        return entries;
    }

    /** Counts exactly, 64 variables to a pass. */
    private static long countUpToLimit(Subgraph part) {
        long[] used = new long[part.size()];
        long entries = 0;
        for (int first = 0; first < part.inputCount() && entries <= MOST_ENTRIES; first += Long.SIZE) {
            for (int k = 0; k < used.length; k++) {
                if (k < part.inputCount()) {
                    used[k] = k >= first && k < first + Long.SIZE ? 1L << (k - first) : 0;
                } else if (part.op(k).arity() > 0) {
                    used[k] = used[part.left(k)] | used[part.right(k)];
                }
            }
            for (int i = 0; i < part.rootCount(); i++) {
                entries += Long.bitCount(used[part.root(i)]);
            }
        }
        return entries;
    }
}
