package io.extremum.engine.control.bellman.paths;

import io.extremum.engine.control.bellman.model.BellmanMethod;
import io.extremum.engine.expression.IntList;
import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.solve.Budget;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.IntConsumer;

/** Finds the cheapest way from every node to the target, working backwards from there. */
public final class ShortestPaths {
    /** Rounding can make a cycle of zero cost seem to gain this share of its terms. */
    private static final double ROUNDING = 1e-14;

    private static final int NODES_PER_LOOK = 1024;

    private record Label(int node, double cost) {}

    private final Network network;
    private final Budget budget;
    private final double[] costs;
    private final int[] arcs;
    private final PathTree tree;
    private long scanned;

    private ShortestPaths(Network network, Budget budget) {
        this.network = network;
        this.budget = budget;
        costs = Vectors.filled(network.nodeCount, Double.POSITIVE_INFINITY);
        costs[network.target] = 0;
        arcs = new int[network.nodeCount];
        Arrays.fill(arcs, Network.NO_ARC);
        tree = new PathTree(costs, arcs);
    }

    /** The method must be one of {@link Network#methods}. Empty if the budget is interrupted. */
    public static Optional<PathTree> solve(Network network, BellmanMethod method, Budget budget) {
        ShortestPaths search = new ShortestPaths(network, budget);
        boolean isFinished = switch (method) {
            case BACKWARD_INDUCTION -> search.inOrder();
            case DIJKSTRA -> search.cheapestFirst();
            case BELLMAN_FORD -> search.firstInFirstOut();
            default -> throw new IllegalArgumentException(method + " takes no network");
        };
        return isFinished ? Optional.of(search.tree) : Optional.empty();
    }

    private boolean inOrder() {
        for (int node : network.backwardOrder()) {
            if (!scan(node, improved -> {})) {
                return false;
            }
        }
        return true;
    }

    private boolean cheapestFirst() {
        PriorityQueue<Label> queue =
                new PriorityQueue<>(Comparator.comparingDouble(Label::cost).thenComparingInt(Label::node));
        queue.add(new Label(network.target, 0));
        IntConsumer enqueue = node -> queue.add(new Label(node, costs[node]));
        while (!queue.isEmpty()) {
            Label label = queue.remove();
            if (label.cost() == costs[label.node()] && !scan(label.node(), enqueue)) {
                return false;
            }
        }
        return true;
    }

    /** A cycle among the chosen arcs has negative cost. Looking for one every n scans keeps the cost of a scan constant. */
    private boolean firstInFirstOut() {
        Deque<Integer> queue = new ArrayDeque<>(List.of(network.target));
        boolean[] isQueued = new boolean[costs.length];
        IntConsumer enqueue = node -> {
            if (!isQueued[node]) {
                isQueued[node] = true;
                queue.add(node);
            }
        };
        while (!queue.isEmpty()) {
            int node = queue.remove();
            isQueued[node] = false;
            if (!scan(node, enqueue)) {
                return false;
            }
            if (scanned % costs.length == 0 || queue.isEmpty()) {
                Arrays.stream(tree.cycles(network)).forEach(this::markUnbounded);
            }
        }
        return true;
    }

    private boolean scan(int node, IntConsumer improved) {
        for (int arc = network.firstInto[node];
                arc != Network.NO_ARC && Double.isFinite(costs[node]);
                arc = network.nextInto[arc]) {
            int before = network.from[arc];
            double offer = network.cost[arc] + costs[node];
            if (offer + ROUNDING * (Math.abs(network.cost[arc]) + Math.abs(costs[node])) < costs[before]) {
                costs[before] = offer;
                arcs[before] = arc;
                improved.accept(before);
            }
        }
        return ++scanned % NODES_PER_LOOK != 0 || !budget.isInterrupted();
    }

    /** Gives −∞ to a cycle and to every node that can reach it. */
    private void markUnbounded(int onCycle) {
        IntList marked = new IntList();
        for (int node = onCycle; costs[node] != Double.NEGATIVE_INFINITY; node = network.to[arcs[node]]) {
            costs[node] = Double.NEGATIVE_INFINITY;
            marked.add(node);
        }
        for (int k = 0; k < marked.size(); k++) {
            for (int arc = network.firstInto[marked.get(k)]; arc != Network.NO_ARC; arc = network.nextInto[arc]) {
                int before = network.from[arc];
                if (costs[before] != Double.NEGATIVE_INFINITY) {
                    costs[before] = Double.NEGATIVE_INFINITY;
                    arcs[before] = arc;
                    marked.add(before);
                }
            }
        }
    }
}
