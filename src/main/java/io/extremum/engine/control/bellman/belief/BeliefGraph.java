package io.extremum.engine.control.bellman.belief;

import io.extremum.engine.control.bellman.model.Transition;
import io.extremum.engine.control.bellman.model.TransitionTable;
import io.extremum.engine.expression.IntList;
import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.solve.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Every belief that can arise within the horizon, by Bayes's rule, as the states of a fully observed process. Beliefs of
 * one stage that agree up to rounding are merged, so the order of the same evidence does not multiply them. A belief at
 * the end has one action, which pays the terminal cost. Successors have higher numbers than their node.
 */
public final class BeliefGraph {
    /** Probabilities that differ only in these last bits count as equal. */
    private static final int IGNORED_BITS = 10;

    private static final int BYTES_PER_NODE = 200;
    private static final int BYTES_PER_BRANCH = 64;

    private record Key(int stage, long[] bits) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key key && stage == key.stage && Arrays.equals(bits, key.bits);
        }

        @Override
        public int hashCode() {
            return 31 * Arrays.hashCode(bits) + stage;
        }
    }

    private final HiddenProcess process;
    private final TransitionTable table = new TransitionTable();
    private final List<double[]> beliefs = new ArrayList<>();
    private final IntList stages = new IntList();
    /** By pair of the table, the observation that leads to each successor. */
    private final List<int[]> observations = new ArrayList<>();

    private final Map<Key, Integer> numbers = new HashMap<>();
    private final Transition transition = new Transition();
    private long bytes;

    private BeliefGraph(HiddenProcess process) {
        this.process = process;
    }

    /** Empty if the budget is interrupted. */
    static Optional<BeliefGraph> of(HiddenProcess process, double[] first, int steps, Budget budget) {
        BeliefGraph graph = new BeliefGraph(process);
        graph.numberOf(0, first);
        for (int node = 0; node < graph.beliefs.size(); node++) {
            if (budget.isInterrupted()) {
                return Optional.empty();
            }
            graph.expand(node, steps);
            if (node % 16 == 0) {
                budget.admit(
                        graph.bytes,
                        "the tree of beliefs, with " + graph.beliefs.size() + " by step " + graph.stages.last() + ",");
            }
        }
        return Optional.of(graph);
    }

    public TransitionTable table() {
        return table;
    }

    public double[] belief(int node) {
        return beliefs.get(node);
    }

    public int stage(int node) {
        return stages.get(node);
    }

    /** The node that follows each observation that can occur, by ascending observation. */
    public Map<Integer, Integer> successors(int node, int action) {
        Transition step = new Transition();
        table.step(0, node, action, step);
        Map<Integer, Integer> successors = new LinkedHashMap<>();
        for (int k = 0; k < step.count(); k++) {
            successors.put(observations.get(table.pair(node, action))[k], step.next(k));
        }
        return successors;
    }

    private void expand(int node, int steps) {
        table.addState(0);
        if (stages.get(node) == steps) {
            transition.clear();
            transition.charge(Vectors.dot(beliefs.get(node), process.terminal()));
            store(new int[0]);
            return;
        }
        for (int action = 0; action < process.actionCount(); action++) {
            Map<Integer, double[]> joint = act(beliefs.get(node), action);
            for (double[] belief : joint.values()) {
                double chance = Vectors.sumNorm(belief);
                Arrays.setAll(belief, state -> belief[state] / chance);
                transition.add(numberOf(stages.get(node) + 1, belief), chance);
            }
            store(joint.keySet().stream().mapToInt(observation -> observation).toArray());
        }
    }

    /** Charges the expected cost, and returns the joint chances of the next states with each observation. */
    private Map<Integer, double[]> act(double[] belief, int action) {
        transition.clear();
        Map<Integer, double[]> joint = new TreeMap<>();
        for (int state = 0; state < belief.length; state++) {
            if (belief[state] == 0) {
                continue;
            }
            HiddenProcess.Move move = process.moves().get(state).get(action);
            if (move == null) {
                transition.forbid();
                return Map.of();
            }
            transition.charge(belief[state] * move.cost());
            for (HiddenProcess.Branch branch : move.branches()) {
                double chance = belief[state] * branch.probability();
                if (chance > 0) {
                    joint.computeIfAbsent(branch.observation(), seen -> new double[belief.length])[branch.next()] +=
                            chance;
                }
            }
        }
        return joint;
    }

    private void store(int[] seen) {
        table.addAction(transition);
        observations.add(seen);
        bytes += BYTES_PER_BRANCH * (1L + seen.length);
    }

    private int numberOf(int stage, double[] belief) {
        long[] bits = new long[belief.length];
        Arrays.setAll(
                bits, state -> (Double.doubleToLongBits(belief[state]) + (1L << (IGNORED_BITS - 1))) >> IGNORED_BITS);
        return numbers.computeIfAbsent(new Key(stage, bits), key -> {
            beliefs.add(belief);
            stages.add(stage);
            bytes += BYTES_PER_NODE + 2L * Double.BYTES * belief.length;
            return beliefs.size() - 1;
        });
    }
}
