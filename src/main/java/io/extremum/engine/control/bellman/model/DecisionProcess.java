package io.extremum.engine.control.bellman.model;

import io.extremum.engine.solve.Budget;

/** Numbered states, each with numbered actions. One instance serves one thread. */
public interface DecisionProcess {

    int stateCount();

    int actionCount(int state);

    /** A bound on the successors of one action. */
    int mostSuccessors();

    /** Whether {@link #step} is the same at every stage. */
    boolean isStationary();

    /** Writes what the action costs and where it leads. */
    void step(int stage, int state, int action, Transition transition);

    /** The cost of being in this state at the end of a finite horizon; infinite where that is not allowed. */
    double terminalCost(int state);

    /** The action's cost plus the discounted mean of the later values. */
    default double worth(int stage, int state, int action, double[] later, double discount, Transition scratch) {
        step(stage, state, action, scratch);
        return scratch.worth(later, discount);
    }

    /**
     * The size of the smallest cost other than 0 in a stationary process. Below it a value's error counts as absolute, so
     * that no large penalty can hide an error. Means nothing if the budget is interrupted.
     */
    default double smallestCost(Budget budget) {
        Transition transition = new Transition();
        double smallest = Double.POSITIVE_INFINITY;
        long steps = 0;
        for (int state = 0; state < stateCount(); state++) {
            for (int action = 0; action < actionCount(state); action++) {
                if (++steps % 4096 == 0 && budget.isInterrupted()) {
                    return Double.MIN_NORMAL;
                }
                step(0, state, action, transition);
                smallest = transition.cost() == 0 ? smallest : Math.min(smallest, Math.abs(transition.cost()));
            }
        }
        return Double.isFinite(smallest) ? smallest : Double.MIN_NORMAL;
    }

    /** The same process for another thread. */
    DecisionProcess fork();
}
