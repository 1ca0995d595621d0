package io.extremum.engine.control.bellman.model;

/** The methods of dynamic programming. */
public enum BellmanMethod {
    AUTO,
    BACKWARD_INDUCTION,
    VALUE_ITERATION,
    POLICY_ITERATION,
    Q_LEARNING,
    DIJKSTRA,
    BELLMAN_FORD
}
