package io.extremum.engine.control.model;

/** How a control runs between the nodes of its grid. */
public enum Interpolation {
    /** Held from each node to the next. */
    CONSTANT,
    /** A straight line from each node to the next, without jumps. */
    LINEAR
}
