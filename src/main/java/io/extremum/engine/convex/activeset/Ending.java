package io.extremum.engine.convex.activeset;

/** Why a phase of the method ended. */
enum Ending {
    /** The phase reached its goal: a feasible point, or a stationary one. */
    DONE,
    INFEASIBLE,
    UNBOUNDED,
    /** The phase met curvature that it may not follow. */
    NONCONVEX,
    /** Rounding made the working set dependent or the reduced Hessian singular. */
    SINGULAR,
    OUT_OF_BUDGET
}
