package io.extremum.engine.control.bellman;

import io.extremum.engine.control.bellman.model.DecisionProcess;
import io.extremum.engine.control.bellman.model.Transition;
import io.extremum.engine.control.bellman.model.ValueTables;
import io.extremum.engine.solve.Budget;
import io.extremum.engine.solve.Parallel;
import java.util.Arrays;
import java.util.Optional;

/** One application of Bellman's operator to all states, shared between threads. */
final class Backup {
    /** Pairs of a state and an action in one piece of work, between two looks at the clock. */
    private static final int PAIRS_PER_PIECE = 1 << 14;

    private final DecisionProcess[] processes = new DecisionProcess[Parallel.workers()];
    private final double discount;
    private final Budget budget;
    private final int statesPerPiece;

    Backup(DecisionProcess process, double discount, Budget budget) {
        this.discount = discount;
        this.budget = budget;
        Arrays.setAll(processes, worker -> worker == 0 ? process : process.fork());
        statesPerPiece = Math.max(1, PAIRS_PER_PIECE / Math.max(1, process.actionCount(0)));
    }

    /** Returns false, with the output unfinished, if the budget is interrupted. Of equal actions the first wins. */
    boolean sweep(int stage, double[] later, double[] values, int[] policy) {
        Parallel.forEach((values.length - 1) / statesPerPiece + 1, (worker, piece) -> {
            if (budget.isInterrupted()) {
                return;
            }
            Transition scratch = new Transition();
            int first = piece * statesPerPiece;
            for (int state = first; state < Math.min(values.length, first + statesPerPiece); state++) {
                decide(processes[worker], stage, state, later, values, policy, scratch);
            }
        });
        return !budget.isInterrupted();
    }

    private void decide(
            DecisionProcess process,
            int stage,
            int state,
            double[] later,
            double[] values,
            int[] policy,
            Transition scratch) {
        double best = Double.POSITIVE_INFINITY;
        int choice = ValueTables.NO_ACTION;
        for (int action = 0, count = process.actionCount(state); action < count; action++) {
            double worth = process.worth(stage, state, action, later, discount, scratch);
            if (worth < best) {
                best = worth;
                choice = action;
            }
        }
        values[state] = best;
        policy[state] = choice;
    }

    /** 0 for each state from which the process can go on for ever, and infinity for the others. Empty if interrupted. */
    Optional<double[]> viability() {
        int count = processes[0].stateCount();
        double[] marks = new double[count];
        double[] values = new double[count];
        int[] policy = new int[count];
        while (sweep(0, marks, values, policy)) {
            boolean isSettled = true;
            for (int state = 0; state < count; state++) {
                if (policy[state] == ValueTables.NO_ACTION && marks[state] == 0) {
                    marks[state] = Double.POSITIVE_INFINITY;
                    isSettled = false;
                }
            }
            if (isSettled) {
                return Optional.of(marks);
            }
        }
        return Optional.empty();
    }
}
