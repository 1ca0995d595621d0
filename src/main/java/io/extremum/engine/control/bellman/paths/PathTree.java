package io.extremum.engine.control.bellman.paths;

import io.extremum.engine.expression.IntList;

/**
 * The cost from each node to the target, and the arc to take. The cost is +∞ where no path leads there. It is −∞ where a
 * cycle of negative cost lies on the way; the arcs then lead into that cycle.
 */
public record PathTree(double[] costs, int[] arcs) {

    /** The nodes from this one to the target, or until one repeats. */
    public int[] route(Network network, int start) {
        boolean[] isSeen = new boolean[costs.length];
        IntList nodes = new IntList();
        nodes.add(start);
        for (int node = start; arcs[node] != Network.NO_ARC && !isSeen[node]; node = nodes.last()) {
            isSeen[node] = true;
            nodes.add(network.head(arcs[node]));
        }
        return nodes.toArray();
    }

    /** One node of each cycle that the arcs form. */
    int[] cycles(Network network) {
        int[] walkOf = new int[costs.length];
        IntList found = new IntList();
        for (int start = 0; start < costs.length; start++) {
            int node = start;
            while (walkOf[node] == 0 && arcs[node] != Network.NO_ARC) {
                walkOf[node] = start + 1;
                node = network.head(arcs[node]);
            }
            if (walkOf[node] == start + 1) {
                found.add(node);
            }
        }
        return found.toArray();
    }
}
