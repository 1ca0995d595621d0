package io.extremum.problem.controller;

/** How a controller's horizon moves. */
public enum Mode {
    /** It keeps its length. */
    RECEDING,
    /** It keeps its end. */
    SHRINKING
}
