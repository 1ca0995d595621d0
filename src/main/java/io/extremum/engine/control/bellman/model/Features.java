package io.extremum.engine.control.bellman.model;

/** Basis functions of a state and an action, whose weighted sum stands in for a table of Q values. */
public interface Features {
    /** A batch costs the cube of their number. */
    int MOST = 300;

    int count();

    void evaluate(int state, int action, double[] values);
}
