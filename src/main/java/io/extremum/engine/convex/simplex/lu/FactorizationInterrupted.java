package io.extremum.engine.convex.simplex.lu;

import io.extremum.engine.solve.Budget;

/** The time ran out, or the run was cancelled, in the middle of a factorization. The factors are then of no use. */
public final class FactorizationInterrupted extends RuntimeException {
    private static final long serialVersionUID = 1;

    private FactorizationInterrupted() {
        super("the factorization was interrupted", null, false, false);
    }

    static void check(Budget budget) {
        if (budget.isInterrupted()) {
            throw new FactorizationInterrupted();
        }
    }
}
