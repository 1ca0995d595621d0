package io.extremum.engine.control.bellman.model;

import io.extremum.engine.solve.Budget;
import io.extremum.engine.solve.Residuals;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Measures how well tables meet Bellman's equation, from the process as it was given and by sums of its own.
 *
 * <ul>
 *   <li>primal: how far a value is from what its action achieves;
 *   <li>dual: by how much another action beats a value;
 *   <li>gap: how far these errors can add up over the horizon.
 * </ul>
 *
 * Each error is relative to the size of the terms in its own equation. A wrong claim that a state has a future, or has
 * none, counts as 1.
 */
public final class BellmanCheck {
    private static final int STEPS_PER_LOOK = 4096;

    private final DecisionProcess process;
    private final Stages stages;
    private final ValueTables tables;
    private final Budget budget;
    private final Transition transition = new Transition();
    private final double floor;
    private double primal;
    private double dual;
    private long work;

    private BellmanCheck(DecisionProcess process, Stages stages, ValueTables tables, Budget budget) {
        this.process = process;
        this.stages = stages;
        this.tables = tables;
        this.budget = budget;
        floor = stages.isEndless() ? process.smallestCost(budget) : Double.MIN_NORMAL;
    }

    /** Empty if the budget is interrupted. Without a discount, an endless horizon has an infinite gap. */
    public static Optional<Residuals> of(DecisionProcess process, Stages stages, ValueTables tables, Budget budget) {
        return new BellmanCheck(process, stages, tables, budget).run();
    }

    private Optional<Residuals> run() {
        for (int state = 0; state < process.stateCount(); state++) {
            if (!inspect(state)) {
                return Optional.empty();
            }
        }
        if (stages.isEndless() && !areDeadEndsProven()) {
            dual = Math.max(dual, 1);
        }
        double reach =
                Math.min(stages.isEndless() ? Double.POSITIVE_INFINITY : stages.count(), 1 / (1 - stages.discount()));
        double error = Math.max(Math.max(primal, dual), Math.ulp(0.5));
        return budget.isInterrupted() ? Optional.empty() : Optional.of(new Residuals(primal, dual, error * reach));
    }

    /** All stages of one state, so that a stationary transition is worked out once. */
    private boolean inspect(int state) {
        int rows = tables.policy().length;
        if (!stages.isEndless() && tables.values()[rows][state] != process.terminalCost(state)) {
            primal = Math.max(primal, 1);
        }
        for (int stage = 0; stage < rows; stage++) {
            boolean claimsNoFuture = tables.values()[stage][state] == Double.POSITIVE_INFINITY;
            if (claimsNoFuture != (tables.action(stage, state) == ValueTables.NO_ACTION)) {
                primal = Math.max(primal, 1);
            }
        }
        for (int action = 0; action < process.actionCount(state); action++) {
            for (int stage = 0; stage < rows; stage++) {
                if (++work % STEPS_PER_LOOK == 0 && budget.isInterrupted()) {
                    return false;
                }
                if (stage == 0 || !process.isStationary()) {
                    process.step(stage, state, action, transition);
                }
                compare(stage, state, action);
            }
        }
        return true;
    }

    private void compare(int stage, int state, int action) {
        double[] later = tables.after(stage);
        double worth = transition.cost();
        double size = Math.abs(worth) + floor;
        for (int k = 0; k < transition.count(); k++) {
            double term = stages.discount() * transition.probability(k) * later[transition.next(k)];
            worth += term;
            size += Math.abs(term);
        }
        double value = tables.values()[stage][state];
        boolean areFinite = Double.isFinite(value) && Double.isFinite(worth);
        double excess =
                areFinite ? (value - worth) / (size + Math.abs(value)) * 2 : worth == Double.POSITIVE_INFINITY ? -1 : 1;
        dual = Math.max(dual, excess);
        if (action == tables.action(stage, state)) {
            primal = Math.max(primal, Math.abs(excess));
        }
    }

    /** Infinite values can prop each other up in a circle, so each must be traced back to actions that are not allowed. */
    private boolean areDeadEndsProven() {
        double[] values = tables.values()[0];
        boolean[] isProven = new boolean[values.length];
        int[] open = IntStream.range(0, values.length)
                .filter(state -> values[state] == Double.POSITIVE_INFINITY)
                .toArray();
        for (int left = open.length; left > 0; ) {
            int kept = 0;
            for (int k = 0; k < left && !budget.isInterrupted(); k++) {
                isProven[open[k]] = isDeadEnd(open[k], isProven);
                if (!isProven[open[k]]) {
                    open[kept++] = open[k];
                }
            }
            if (kept == left) {
                return false;
            }
            left = kept;
        }
        return true;
    }

    private boolean isDeadEnd(int state, boolean[] isProven) {
        for (int action = 0; action < process.actionCount(state); action++) {
            process.step(0, state, action, transition);
            boolean isBarred = transition.cost() == Double.POSITIVE_INFINITY;
            for (int k = 0; k < transition.count(); k++) {
                isBarred |= isProven[transition.next(k)];
            }
            if (!isBarred) {
                return false;
            }
        }
        return true;
    }
}
