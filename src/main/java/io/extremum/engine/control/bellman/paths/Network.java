package io.extremum.engine.control.bellman.paths;

import io.extremum.engine.control.bellman.model.BellmanMethod;
import io.extremum.engine.expression.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** One-way arcs between numbered nodes. A path ends when it first reaches the target, so arcs out of that are not used. */
public final class Network {
    public static final int NO_ARC = -1;

    final int nodeCount;
    final int[] from;
    final int[] to;
    final double[] cost;
    final int target;
    /** The usable arcs into each node, as linked lists. */
    final int[] firstInto;

    final int[] nextInto;

    public Network(int nodeCount, int[] from, int[] to, double[] cost, int target) {
        this.nodeCount = nodeCount;
        this.from = from;
        this.to = to;
        this.cost = cost;
        this.target = target;
        firstInto = new int[nodeCount];
        nextInto = new int[from.length];
        Arrays.fill(firstInto, NO_ARC);
        for (int arc = from.length - 1; arc >= 0; arc--) {
            if (from[arc] != target) {
                nextInto[arc] = firstInto[to[arc]];
                firstInto[to[arc]] = arc;
            }
        }
    }

    public int arcCount() {
        return from.length;
    }

    public int head(int arc) {
        return to[arc];
    }

    /** The methods that can take this network, the fastest first. */
    public List<BellmanMethod> methods() {
        List<BellmanMethod> methods = new ArrayList<>();
        if (backwardOrder().length == nodeCount) {
            methods.add(BellmanMethod.BACKWARD_INDUCTION);
        }
        if (Arrays.stream(cost).allMatch(length -> length >= 0)) {
            methods.add(BellmanMethod.DIJKSTRA);
        }
        methods.add(BellmanMethod.BELLMAN_FORD);
        return methods;
    }

    /** Each node after all its successors. Nodes that lead to a cycle are missing. */
    int[] backwardOrder() {
        int[] waiting = new int[nodeCount];
        Arrays.stream(from).filter(node -> node != target).forEach(node -> waiting[node]++);
        IntList order = new IntList();
        IntStream.range(0, nodeCount).filter(node -> waiting[node] == 0).forEach(order::add);
        for (int k = 0; k < order.size(); k++) {
            for (int arc = firstInto[order.get(k)]; arc != NO_ARC; arc = nextInto[arc]) {
                if (--waiting[from[arc]] == 0) {
                    order.add(from[arc]);
                }
            }
        }
        return order.toArray();
    }
}
