package io.extremum.engine.leastsquares.model;

import io.extremum.engine.solve.Budget;

/** The time limit or a cancel arrived in the middle of a long pass. Whoever holds the last good point catches it. */
public final class PassInterruptedException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public PassInterruptedException() {
        super("the fit was interrupted", null, false, false);
    }

    public static void throwIfDue(Budget budget) {
        if (budget.isInterrupted()) {
            throw new PassInterruptedException();
        }
    }
}
