package io.extremum.engine.control.bellman;

import io.extremum.engine.control.bellman.model.BellmanOptions;
import io.extremum.engine.control.bellman.model.Estimate;
import io.extremum.engine.control.bellman.model.Features;
import io.extremum.engine.control.bellman.model.Transition;
import io.extremum.engine.control.bellman.model.TransitionTable;
import io.extremum.engine.control.bellman.model.ValueTables;
import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.solve.Budget;
import io.extremum.engine.solve.Status;
import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Learns Q values from drawn transitions. Episodes are short, begin with a random state and action, and then follow the
 * best known action apart from some exploration. The model serves only to draw, and to tell which actions are allowed.
 */
final class QLearning {
    private static final int ROUNDS = 100;
    private static final int SAMPLES_PER_UNKNOWN = 5000;
    private static final int FEWEST_SAMPLES = 100_000;
    private static final int MOST_SAMPLES = 20_000_000;
    private static final double CHANCE_TO_GO_ON = 0.8;
    private static final int NO_STATE = -1;

    private final TransitionTable process;
    private final double discount;
    private final BellmanOptions options;
    private final Budget budget;
    private final QFunction q;
    private final SplittableRandom random;
    private final Transition transition = new Transition();
    /** By state; empty for one that has no future. */
    private final int[][] allowed;

    private final int[] viable;
    /** No policy's value exceeds this, so estimates far beyond it have diverged. */
    private double largestValue;

    private int state = NO_STATE;
    private int action;

    QLearning(TransitionTable process, double[] viability, double discount, BellmanOptions options, Budget budget) {
        this.process = process;
        this.discount = discount;
        this.options = options;
        this.budget = budget;
        BellmanOptions.Learning learning = options.learning();
        Features features = learning.features();
        q = features == null ? new TabularQ(process, learning, discount) : new LinearQ(features, learning, discount);
        random = new SplittableRandom(learning.seed());
        allowed = new int[process.stateCount()][];
        Arrays.setAll(
                allowed,
                from -> IntStream.range(0, process.actionCount(from))
                        .filter(choice -> Double.isFinite(process.worth(from, choice, viability, discount)))
                        .toArray());
        viable = IntStream.range(0, allowed.length)
                .filter(from -> allowed[from].length > 0)
                .toArray();
    }

    Estimate solve() {
        long usual = Math.min(MOST_SAMPLES, Math.max(FEWEST_SAMPLES, (long) SAMPLES_PER_UNKNOWN * q.unknownCount()));
        Integer given = options.learning().samples();
        long samples = viable.length == 0 ? 0 : given == null ? usual : given;
        budget.record(options.headline().applyAsDouble(greedy().values()[0]), 0, Double.NaN, 0, Map.of());
        long drawn = 0;
        for (int round = 1; round <= ROUNDS; round++) {
            for (; drawn < samples * round / ROUNDS; drawn++) {
                if (drawn % 64 == 0 && budget.isSpent()) {
                    return estimate(budget.reason());
                }
                learnFromOneStep();
            }
            double[] values = greedy().values()[0];
            if (!Arrays.stream(viable).allMatch(from -> Math.abs(values[from]) <= 1e6 * largestValue)) {
                return Estimate.of(Status.NUMERICAL_FAILURE, null);
            }
            budget.record(
                    options.headline().applyAsDouble(values), 0, Double.NaN, 0, Map.of("samples", (double) drawn));
        }
        return estimate(Status.COMPLETED);
    }

    private void learnFromOneStep() {
        if (state == NO_STATE) {
            state = viable[random.nextInt(viable.length)];
            action = anyAction(state);
        }
        process.step(0, state, action, transition);
        largestValue = Math.max(largestValue, Math.abs(transition.cost()) / (1 - discount));
        int drawn = transition.draw(random.nextDouble());
        int next = drawn < 0 ? NO_STATE : transition.next(drawn);
        int best = next == NO_STATE ? ValueTables.NO_ACTION : bestAction(next);
        double target = transition.cost() + (next == NO_STATE ? 0 : discount * q.value(next, best));
        q.learn(state, action, target - q.value(state, action));
        state = random.nextDouble() < CHANCE_TO_GO_ON ? next : NO_STATE;
        if (state != NO_STATE) {
            action = random.nextDouble() < options.learning().exploration() ? anyAction(state) : best;
        }
    }

    private int anyAction(int from) {
        return allowed[from][random.nextInt(allowed[from].length)];
    }

    private int bestAction(int from) {
        int best = allowed[from][0];
        double least = Double.POSITIVE_INFINITY;
        for (int choice : allowed[from]) {
            double value = q.value(from, choice);
            if (value < least) {
                least = value;
                best = choice;
            }
        }
        return best;
    }

    private ValueTables greedy() {
        double[] values = Vectors.filled(allowed.length, Double.POSITIVE_INFINITY);
        int[] policy = new int[allowed.length];
        Arrays.fill(policy, ValueTables.NO_ACTION);
        for (int from : viable) {
            policy[from] = bestAction(from);
            values[from] = q.value(from, policy[from]);
        }
        return ValueTables.stationary(values, policy);
    }

    private Estimate estimate(Status ending) {
        double[] learned = Vectors.filled(process.pairCount(), Double.POSITIVE_INFINITY);
        for (int from : viable) {
            for (int choice : allowed[from]) {
                learned[process.pair(from, choice)] = q.value(from, choice);
            }
        }
        return new Estimate(ending, greedy(), learned, q.weights());
    }
}
