package io.extremum.engine.control.regulator.riccati;

/** How an algebraic Riccati equation gets its first solution, which Newton's method then refines. */
public enum RiccatiMethod {
    /** Doubling, and the Schur method if that fails. */
    AUTO,
    DOUBLING,
    SCHUR
}
