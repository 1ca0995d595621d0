package io.extremum.engine.control.bellman.belief;

import static java.util.Objects.requireNonNullElse;

import io.extremum.engine.control.bellman.model.BellmanCheck;
import io.extremum.engine.control.bellman.model.Stages;
import io.extremum.engine.control.bellman.model.TransitionTable;
import io.extremum.engine.control.bellman.model.ValueTables;
import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.solve.Budget;
import io.extremum.engine.solve.Residuals;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The best action at every belief, by exact recursion. Node 0 is the first belief.
 *
 * @param reached the nodes that the plan itself can come to, ascending
 * @param residuals of Bellman's equation; the primal one also holds the plan's cost, worked out on the hidden states
 *     without any belief, against the value
 */
public record BeliefPlan(BeliefGraph graph, double[] values, int[] actions, int[] reached, Residuals residuals) {

    /** Empty if the budget is interrupted. */
    public static Optional<BeliefPlan> solve(HiddenProcess process, double[] first, Stages stages, Budget budget) {
        return BeliefGraph.of(process, first, stages.count(), budget).flatMap(graph -> {
            ValueTables tables = recurse(graph.table(), stages.discount());
            double[] values = tables.values()[0];
            int[] actions = tables.policy()[0];
            int[] reached = reachedBy(graph, actions);
            // Every path through the graph ends, so it is an endless process whose errors add up over the steps at
            // most.
            return BellmanCheck.of(graph.table(), new Stages(Stages.ENDLESS, stages.discount()), tables, budget)
                    .map(bellman -> {
                        double miss = Double.isFinite(values[0])
                                ? replayError(process, graph, stages, actions, reached, values[0])
                                : 0;
                        double gap =
                                Math.max(miss, (stages.count() + 1.0) * Math.max(bellman.primal(), bellman.dual()));
                        return new BeliefPlan(
                                graph,
                                values,
                                actions,
                                reached,
                                new Residuals(Math.max(miss, bellman.primal()), bellman.dual(), gap));
                    });
        });
    }

    private static ValueTables recurse(TransitionTable table, double discount) {
        double[] values = Vectors.filled(table.stateCount(), Double.POSITIVE_INFINITY);
        int[] actions = new int[values.length];
        for (int node = values.length - 1; node >= 0; node--) {
            actions[node] = ValueTables.NO_ACTION;
            for (int action = 0; action < table.actionCount(node); action++) {
                double worth = table.worth(node, action, values, discount);
                if (worth < values[node]) {
                    values[node] = worth;
                    actions[node] = action;
                }
            }
        }
        return ValueTables.stationary(values, actions);
    }

    private static int[] reachedBy(BeliefGraph graph, int[] actions) {
        boolean[] isReached = new boolean[actions.length];
        isReached[0] = true;
        for (int node = 0; node < actions.length; node++) {
            if (isReached[node] && actions[node] != ValueTables.NO_ACTION) {
                graph.successors(node, actions[node]).values().forEach(next -> isReached[next] = true);
            }
        }
        return IntStream.range(0, actions.length)
                .filter(node -> isReached[node])
                .toArray();
    }

    /** Carries the discounted chance of each hidden state forward through the plan, and adds up what is paid. */
    private static double replayError(
            HiddenProcess process, BeliefGraph graph, Stages stages, int[] actions, int[] reached, double claimed) {
        Map<Integer, double[]> masses = new HashMap<>(Map.of(0, graph.belief(0)));
        double paid = 0;
        double size = Double.MIN_NORMAL;
        for (int node : reached) {
            double[] mass = requireNonNullElse(masses.remove(node), new double[0]);
            boolean isEnd = graph.stage(node) == stages.count();
            Map<Integer, Integer> successors = graph.successors(node, actions[node]);
            for (int state = 0; state < mass.length; state++) {
                HiddenProcess.Move move = isEnd
                        ? new HiddenProcess.Move(process.terminal()[state], List.of())
                        : process.moves().get(state).get(actions[node]);
                if (mass[state] == 0) {
                    continue;
                }
                if (move == null) {
                    return 1;
                }
                paid += mass[state] * move.cost();
                size += mass[state] * Math.abs(move.cost());
                for (HiddenProcess.Branch branch : move.branches()) {
                    Integer next = successors.get(branch.observation());
                    if (next != null) {
                        masses.computeIfAbsent(next, later -> new double[mass.length])[branch.next()] +=
                                stages.discount() * mass[state] * branch.probability();
                    }
                }
            }
        }
        return Math.abs(paid - claimed) / size;
    }
}
