package io.extremum.engine.linalg.ordering;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * A light set of vertices that parts a graph into two sides of like weight. It is found on a coarsened graph and improved
 * on the way back (Karypis and Kumar, "A Fast and High Quality Multilevel Scheme for Partitioning Irregular Graphs").
 */
final class Separator {
    static final byte BETWEEN = 2;

    private static final int COARSEST = 100;
    private static final int STARTS = 4;
    private static final int PASSES = 10;
    /** The largest share of the weight that one side may have. */
    private static final double BALANCE = 0.66;

    private final WeightedGraph graph;
    private final byte[] side;
    private final int[] weightOf = new int[3];
    private final int total;
    /** For a vertex in the queue, how much heavier the separator gets when it leaves. */
    private final int[] loss;

    private final int reach;
    private final Buckets queue;
    /** The changes of a pass: a vertex that left the separator, or the complement of one that was drawn into it. */
    private final int[] log;

    private Separator(WeightedGraph graph, byte[] side) {
        this.graph = graph;
        this.side = side;
        int heaviest = 0;
        for (int v = 0; v < side.length; v++) {
            weightOf[side[v]] += graph.weight()[v];
            heaviest = Math.max(heaviest, graph.weight()[v]);
        }
        total = weightOf[0] + weightOf[1] + weightOf[BETWEEN];
        loss = new int[side.length];
        reach = 32 * heaviest;
        queue = new Buckets(side.length, 2 * reach);
        log = new int[2 * side.length];
    }

    /** For each vertex 0, 1 or {@link #BETWEEN}. */
    static byte[] find(Graph graph, SplittableRandom random) {
        return find(WeightedGraph.of(graph), 2 + 2 * graph.size() / COARSEST, random);
    }

    private static byte[] find(WeightedGraph graph, int heaviest, SplittableRandom random) {
        int[] coarseOf = new int[graph.size()];
        WeightedGraph coarse = graph.size() > COARSEST ? graph.coarsen(coarseOf, heaviest, random) : graph;
        if (coarse.size() > 0.9 * graph.size()) {
            Separator best = grown(graph, random);
            for (int start = 1; start < STARTS; start++) {
                Separator other = grown(graph, random);
                best = other.cost() < best.cost() ? other : best;
            }
            return best.side;
        }
        byte[] coarseSide = find(coarse, heaviest, random);
        byte[] side = new byte[graph.size()];
        for (int v = 0; v < side.length; v++) {
            side[v] = coarseSide[coarseOf[v]];
        }
        return new Separator(graph, side).improved().side;
    }

    /** Grows side 0 breadth first from a random vertex; its frontier is the separator. */
    private static Separator grown(WeightedGraph graph, SplittableRandom random) {
        int n = graph.size();
        byte[] side = new byte[n];
        Arrays.fill(side, (byte) 1);
        int[] frontier = new int[n];
        int end = 0;
        int seed = random.nextInt(n);
        int left = Arrays.stream(graph.weight()).sum();
        for (int next = 0, grownWeight = 0; grownWeight < left; next++) {
            while (next == end) {
                seed = (seed + 1) % n;
                if (side[seed] == 1) {
                    frontier[end++] = seed;
                    left -= graph.weight()[seed];
                }
            }
            int v = frontier[next];
            side[v] = 0;
            grownWeight += graph.weight()[v];
            for (int p = graph.start()[v]; p < graph.start()[v + 1]; p++) {
                int u = graph.neighbour()[p];
                if (side[u] == 1) {
                    side[u] = BETWEEN;
                    frontier[end++] = u;
                    left -= graph.weight()[u];
                }
            }
        }
        return new Separator(graph, side).improved();
    }

    /** The separator's weight, with a mild price on imbalance. */
    private double cost() {
        double imbalance = (double) (weightOf[0] - weightOf[1]) / total;
        return (weightOf[BETWEEN] + 0.1) * (1 + imbalance * imbalance);
    }

    private Separator improved() {
        int towards = weightOf[0] < weightOf[1] ? 0 : 1;
        for (int pass = 0, failures = 0; pass < PASSES && failures < 2; pass++) {
            failures = shift((byte) ((towards + pass) % 2)) ? 0 : failures + 1;
        }
        return this;
    }

    /** Moves separator vertices to one side, cheapest first and uphill too, and keeps the best state on the way. */
    private boolean shift(byte to) {
        int queued = 0;
        for (int v = 0; v < side.length; v++) {
            if (side[v] == BETWEEN) {
                enqueue(v, to);
                queued++;
            }
        }
        int patience = 3 * queued;
        double best = cost();
        int logged = 0;
        int kept = 0;
        for (int idle = 0; weightOf[BETWEEN] > 0 && idle < patience && weightOf[to] < BALANCE * total; idle++) {
            logged = move(queue.removeLowest(), to, logged);
            if (cost() < best) {
                best = cost();
                kept = logged;
                idle = 0;
            }
        }
        queue.clear();
        while (logged > kept) {
            int entry = log[--logged];
            place(entry < 0 ? ~entry : entry, entry < 0 ? (byte) (1 - to) : BETWEEN);
        }
        return kept > 0;
    }

    private int move(int v, byte to, int from) {
        int logged = from;
        place(v, to);
        log[logged++] = v;
        for (int p = graph.start()[v]; p < graph.start()[v + 1]; p++) {
            int u = graph.neighbour()[p];
            if (side[u] == 1 - to) {
                place(u, BETWEEN);
                log[logged++] = ~u;
                enqueue(u, to);
                for (int q = graph.start()[u]; q < graph.start()[u + 1]; q++) {
                    int w = graph.neighbour()[q];
                    if (side[w] == BETWEEN) {
                        loss[w] -= graph.weight()[u];
                        queue.remove(w);
                        queue.add(w, reach + Math.min(loss[w], reach));
                    }
                }
            }
        }
        return logged;
    }

    private void enqueue(int v, byte to) {
        int sum = -graph.weight()[v];
        for (int p = graph.start()[v]; p < graph.start()[v + 1]; p++) {
            int u = graph.neighbour()[p];
            sum += side[u] == 1 - to ? graph.weight()[u] : 0;
        }
        loss[v] = sum;
        queue.add(v, reach + Math.min(sum, reach));
    }

    private void place(int v, byte where) {
        weightOf[side[v]] -= graph.weight()[v];
        weightOf[where] += graph.weight()[v];
        side[v] = where;
    }
}
