package io.extremum.engine.convex.simplex;

/**
 * Decides when a poor pivot is put off. A candidate that offers one leaves the list until the next rebuild; once nothing
 * else is left, or too many have been put off, poor pivots are taken after all.
 */
final class SetAside {
    private static final double POOR_PIVOT = 1e-5;
    private static final int MOST_PUT_OFF = 20;
    private static final int MOST_RETRIES = 3;

    private int count;
    private int retries;

    void reset() {
        count = 0;
        retries = 0;
    }

    boolean putsOff(double pivot) {
        return Math.abs(pivot) < POOR_PIVOT && retries == 0 && count < MOST_PUT_OFF;
    }

    void add() {
        count++;
    }

    boolean isEmpty() {
        return count == 0;
    }

    /** The list is whole again. */
    void noteRebuild() {
        count = 0;
    }

    void notePivot() {
        retries = 0;
    }

    /** Only candidates that were put off are left: returns whether another try can help. */
    boolean retry() {
        return ++retries <= MOST_RETRIES;
    }
}
