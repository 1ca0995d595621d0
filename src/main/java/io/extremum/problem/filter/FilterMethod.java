package io.extremum.problem.filter;

/** The filters, and the ways to a steady one. */
public enum FilterMethod {
    AUTO,
    DOUBLING,
    SCHUR,
    KALMAN,
    KALMAN_BUCY,
    EXTENDED,
    UNSCENTED
}
