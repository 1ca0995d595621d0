package io.extremum.engine.control.bellman;

import io.extremum.engine.control.bellman.model.BellmanOptions;
import io.extremum.engine.control.bellman.model.TransitionTable;

/** One estimate for each pair of a state and an action, as in Watkins's Q-learning. */
final class TabularQ implements QFunction {
    private final TransitionTable process;
    private final BellmanOptions.Learning learning;
    private final double discount;
    private final double[] estimates;
    private final int[] visits;

    TabularQ(TransitionTable process, BellmanOptions.Learning learning, double discount) {
        this.process = process;
        this.learning = learning;
        this.discount = discount;
        estimates = new double[process.pairCount()];
        visits = new int[process.pairCount()];
    }

    @Override
    public int unknownCount() {
        return estimates.length;
    }

    @Override
    public double value(int state, int action) {
        return estimates[process.pair(state, action)];
    }

    @Override
    public void learn(int state, int action, double error) {
        int pair = process.pair(state, action);
        estimates[pair] += QFunction.rate(learning, discount, visits[pair]++) * error;
    }

    @Override
    public double[] weights() {
        return new double[0];
    }
}
