package io.extremum.engine.control.bellman;

import io.extremum.engine.control.bellman.model.BellmanOptions;

/** Estimates of the Q values, which learn from errors of temporal difference. */
interface QFunction {

    int unknownCount();

    double value(int state, int action);

    void learn(int state, int action, double error);

    /** Those of the basis functions; empty for a table. */
    double[] weights();

    /**
     * The step after this many updates. It falls as 1/n, as convergence requires, but over the time 1/(1 − γ) that an error
     * takes to die out; the factor 3 makes the first guess fade as n⁻³.
     */
    static double rate(BellmanOptions.Learning learning, double discount, int updates) {
        Double constant = learning.rate();
        return constant != null ? constant : 3 / (3 + (1 - discount) * updates);
    }
}
