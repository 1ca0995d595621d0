package io.extremum.engine.control.bellman.grid;

/** How a state between grid points gets its value. */
public enum Interpolation {
    /** From the corners of its cell, linearly along each axis. */
    LINEAR,
    NEAREST
}
