package io.extremum.engine.convex.simplex;

/** How a run of the simplex method ended. */
public enum Ending {
    OPTIMAL,
    INFEASIBLE,
    UNBOUNDED,
    /** The dual method's objective passed the cutoff. */
    CUT_OFF,
    /** The budget ran out. */
    STOPPED,
    /** No sound pivot was left, or the method stopped making progress. */
    FAILED
}
