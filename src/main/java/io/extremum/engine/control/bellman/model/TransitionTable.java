package io.extremum.engine.control.bellman.model;

import io.extremum.engine.expression.IntList;
import io.extremum.engine.solve.Budget;
import java.util.Arrays;
import java.util.Optional;

/** A stationary process with every transition stored. The pairs of a state and an action are numbered state by state. */
public final class TransitionTable implements DecisionProcess {
    private final IntList firstPair = new IntList();
    private double[] terminal = new double[8];
    private double[] cost = new double[8];
    private int[] firstEntry = new int[9];
    private int[] next = new int[8];
    private double[] probability = new double[8];
    private int pairs;
    private int mostSuccessors;

    /** A bound on the memory that {@link #of} takes while its arrays grow. */
    public static long bytesFor(DecisionProcess process) {
        double pairs = 0;
        for (int state = 0; state < process.stateCount(); state++) {
            pairs += process.actionCount(state);
        }
        double numbers = pairs * (1.0 + process.mostSuccessors());
        return numbers >= 1 << 30 ? Long.MAX_VALUE : (long) (3 * (Double.BYTES + Integer.BYTES) * numbers);
    }

    /** Stores a stationary process. Empty if the budget is interrupted. */
    public static Optional<TransitionTable> of(DecisionProcess process, Budget budget) {
        if (process instanceof TransitionTable stored) {
            return Optional.of(stored);
        }
        budget.admit(bytesFor(process), "the table of all transitions");
        TransitionTable table = new TransitionTable();
        Transition transition = new Transition();
        for (int state = 0; state < process.stateCount(); state++) {
            table.addState(process.terminalCost(state));
            for (int action = 0; action < process.actionCount(state); action++) {
                if (table.pairs % 256 == 0 && budget.isInterrupted()) {
                    return Optional.empty();
                }
                process.step(0, state, action, transition);
                table.addAction(transition);
            }
        }
        return budget.isInterrupted() ? Optional.empty() : Optional.of(table);
    }

    public void addState(double terminalCost) {
        if (stateCount() == terminal.length) {
            terminal = Arrays.copyOf(terminal, 2 * terminal.length);
        }
        terminal[stateCount()] = terminalCost;
        firstPair.add(pairs);
    }

    /** Adds an action to the last state. */
    public void addAction(Transition transition) {
        if (pairs == cost.length) {
            cost = Arrays.copyOf(cost, 2 * pairs);
            firstEntry = Arrays.copyOf(firstEntry, 2 * pairs + 1);
        }
        int first = firstEntry[pairs];
        int end = first + transition.count();
        if (end > next.length) {
            next = Arrays.copyOf(next, Math.max(end, 2 * first));
            probability = Arrays.copyOf(probability, next.length);
        }
        for (int k = 0; k < transition.count(); k++) {
            next[first + k] = transition.next(k);
            probability[first + k] = transition.probability(k);
        }
        cost[pairs++] = transition.cost();
        firstEntry[pairs] = end;
        mostSuccessors = Math.max(mostSuccessors, transition.count());
    }

    public int pairCount() {
        return pairs;
    }

    public int pair(int state, int action) {
        return firstPair.get(state) + action;
    }

    @Override
    public int stateCount() {
        return firstPair.size();
    }

    @Override
    public int actionCount(int state) {
        return (state + 1 < stateCount() ? firstPair.get(state + 1) : pairs) - firstPair.get(state);
    }

    @Override
    public int mostSuccessors() {
        return mostSuccessors;
    }

    @Override
    public boolean isStationary() {
        return true;
    }

    @Override
    public void step(int stage, int state, int action, Transition transition) {
        int pair = pair(state, action);
        transition.clear();
        transition.charge(cost[pair]);
        for (int entry = firstEntry[pair]; entry < firstEntry[pair + 1]; entry++) {
            transition.add(next[entry], probability[entry]);
        }
    }

    @Override
    public double terminalCost(int state) {
        return terminal[state];
    }

    @Override
    public double worth(int stage, int state, int action, double[] later, double discount, Transition scratch) {
        return worth(state, action, later, discount);
    }

    public double worth(int state, int action, double[] later, double discount) {
        int pair = pair(state, action);
        double mean = 0;
        for (int entry = firstEntry[pair]; entry < firstEntry[pair + 1]; entry++) {
            mean += probability[entry] * later[next[entry]];
        }
        return cost[pair] + discount * mean;
    }

    /** A finished table is only read, so threads share it. */
    @Override
    public DecisionProcess fork() {
        return this;
    }
}
