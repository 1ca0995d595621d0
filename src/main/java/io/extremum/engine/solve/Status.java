package io.extremum.engine.solve;

/** How a run ended. */
public enum Status {
    /** An independent check of the problem as submitted found the point within tolerance. */
    OPTIMAL,
    /** As {@link #OPTIMAL}, but only within {@link #INACCURATE_FACTOR} times the tolerance. */
    INACCURATE,
    INFEASIBLE,
    UNBOUNDED,
    ITERATION_LIMIT,
    TIME_LIMIT,
    CANCELLED,
    NUMERICAL_FAILURE,
    /** Nothing was optimized, or optimality cannot be checked. */
    COMPLETED;

    public static final double INACCURATE_FACTOR = 1000;
}
