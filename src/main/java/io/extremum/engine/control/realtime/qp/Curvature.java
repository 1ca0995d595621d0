package io.extremum.engine.control.realtime.qp;

/** What a program's Hessians are made of. */
public enum Curvature {
    /** The cost's squares. */
    COST,
    /** Also the squares of rows, times their multipliers. */
    COST_AND_ROWS,
    /** All second derivatives of the Lagrangian; it may be indefinite, or zero where the cost is steep. */
    LAGRANGIAN
}
