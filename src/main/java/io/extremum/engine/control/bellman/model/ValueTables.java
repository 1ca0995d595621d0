package io.extremum.engine.control.bellman.model;

/**
 * The cost to go and the best action, by stage and state. A finite horizon has one more row of values than of actions;
 * an endless one has one row of each. A state with no allowed future has an infinite value and {@link #NO_ACTION}.
 */
public record ValueTables(double[][] values, int[][] policy) {
    public static final int NO_ACTION = -1;

    public static ValueTables stationary(double[] values, int[] policy) {
        return new ValueTables(new double[][] {values}, new int[][] {policy});
    }

    /** The values on which the decision at this stage rests. */
    public double[] after(int stage) {
        return values[Math.min(stage + 1, values.length - 1)];
    }

    public int action(int stage, int state) {
        return policy[Math.min(stage, policy.length - 1)][state];
    }
}
