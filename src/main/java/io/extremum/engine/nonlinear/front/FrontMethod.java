package io.extremum.engine.nonlinear.front;

/** How several objectives become one. */
public enum FrontMethod {
    AUTO,
    /** Minimizes the last objective under bounds on the others. */
    EPSILON_CONSTRAINT,
    WEIGHTED_SUM
}
