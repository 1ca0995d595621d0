package io.extremum.engine.control.bellman.paths;

import io.extremum.engine.solve.Residuals;

/**
 * Checks a tree of paths as the solution of a linear program. Primal: each chosen arc accounts for its node's cost, and
 * the arcs form no cycle but of negative cost. Dual: no arc offers less. The gap is the larger of the two.
 */
public final class PathCheck {
    private PathCheck() {}

    public static Residuals of(Network network, PathTree tree) {
        double[] costs = tree.costs();
        double primal = costs[network.target] == 0 ? 0 : 1;
        double dual = 0;
        for (int node = 0; node < costs.length; node++) {
            int arc = tree.arcs()[node];
            boolean needsArc = node != network.target && costs[node] != Double.POSITIVE_INFINITY;
            if (needsArc) {
                primal = Math.max(
                        primal,
                        arc == Network.NO_ARC || network.from[arc] != node ? 1 : Math.abs(excess(network, costs, arc)));
            }
        }
        for (int arc = 0; arc < network.arcCount(); arc++) {
            if (network.from[arc] != network.target) {
                dual = Math.max(dual, excess(network, costs, arc));
            }
        }
        for (int node : tree.cycles(network)) {
            if (costs[node] != Double.NEGATIVE_INFINITY || !(costAround(network, tree, node) < 0)) {
                primal = Math.max(primal, 1);
            }
        }
        return new Residuals(primal, dual, Math.max(primal, dual));
    }

    /** By how much the cost of the arc's tail exceeds what the arc offers, relative to the terms. */
    private static double excess(Network network, double[] costs, int arc) {
        double tail = costs[network.from[arc]];
        double head = costs[network.to[arc]];
        if (Double.isInfinite(tail) || Double.isInfinite(head)) {
            return Math.signum(Double.compare(tail, head));
        }
        double difference = tail - head - network.cost[arc];
        return difference == 0
                ? 0
                : difference / Math.max(Math.abs(tail), Math.abs(head) + Math.abs(network.cost[arc]));
    }

    private static double costAround(Network network, PathTree tree, int start) {
        double sum = 0;
        int node = start;
        do {
            sum += network.cost[tree.arcs()[node]];
            node = network.to[tree.arcs()[node]];
        } while (node != start);
        return sum;
    }
}
