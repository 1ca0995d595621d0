package io.extremum.engine.linalg.ordering;

import io.extremum.engine.solve.Budget;
import java.util.Arrays;

/**
 * Greedy ordering on the quotient graph (Amestoy, Davis and Duff, "An Approximate Minimum Degree Ordering Algorithm").
 *
 * <p>An eliminated vertex becomes a clique that lists its members. A vertex lists its cliques, then its remaining
 * neighbours. Vertices with equal lists are merged, and the survivor carries their weight.
 */
final class MinimumDegree {

    /** What makes a vertex a good next pivot. */
    enum Score {
        DEGREE,
        /** Rothberg and Eisenstat, "Node Selection Strategies for Bottom-Up Sparse Matrix Ordering". */
        MEAN_FILL
    }

    private static final int PIVOTS_PER_BUDGET_CHECK = 64;

    private final int n;
    private final Score score;
    private int[] lists;
    private int listsEnd;
    private final int[] listAt;
    private final int[] listLength;
    private final int[] cliqueCount;
    /** Of a vertex still to be ordered, how many it stands for; otherwise 0. */
    private final int[] weight;
    /** Of a vertex, a bound on the weight of its neighbours; of a live clique, its weight; of an absorbed one, -1. */
    private final int[] degree;
    /** Of a clique that meets the newest one, the weight of its members outside that. */
    private final int[] outside;
    /** The last pivot, plus 1, whose clique took in this vertex or met this clique. */
    private final int[] touchedBy;
    /** Merged vertices form a ring. */
    private final int[] nextMerged;

    private final int[] hash;
    private final int[] firstWithHash;
    private final int[] nextWithHash;
    private final int[] comparedIn;
    private int comparison;
    private final Buckets queue;
    private final int[] order;
    private int ordered;
    private int sparseCount;
    /** Only vertices of the present stage are in the queue. */
    private final int[] stageOf;

    private int stage;
    private int leftInStage;

    private MinimumDegree(Graph graph, Score score, int[] stageOf) {
        this.stageOf = stageOf;
        n = graph.size();
        this.score = score;
        listsEnd = graph.neighbour().length;
        lists = Arrays.copyOf(graph.neighbour(), listsEnd + listsEnd / 4 + 2 * n);
        listAt = Arrays.copyOf(graph.start(), n);
        listLength = new int[n];
        cliqueCount = new int[n];
        weight = new int[n];
        degree = new int[n];
        outside = new int[n];
        touchedBy = new int[n];
        nextMerged = new int[n];
        hash = new int[n];
        firstWithHash = new int[Integer.highestOneBit(n + 1)];
        nextWithHash = new int[n];
        comparedIn = new int[n];
        queue = new Buckets(n, 2 * n);
        order = new int[n];
        Arrays.fill(firstWithHash, -1);
        enqueue(graph);
    }

    /** The vertices in order of elimination. If the budget is interrupted, the order is valid but poor. */
    static int[] order(Graph graph, Score score, Budget budget) {
        return order(graph, score, new int[graph.size()], budget);
    }

    /** The same, with each vertex after those of lower stages, unless taking it early makes no fill. */
    static int[] order(Graph graph, Score score, int[] stageOf, Budget budget) {
        return new MinimumDegree(graph, score, stageOf).run(budget);
    }

    /** Vertices of very high degree would be scanned at almost every step, so they are set aside and come last. */
    private void enqueue(Graph graph) {
        double dense = Math.max(40, Math.max(10 * Math.sqrt(n), 4.0 * listsEnd / Math.max(n, 1)));
        sparseCount = n;
        for (int v = n - 1; v >= 0; v--) {
            nextMerged[v] = v;
            if (graph.degree(v) > dense) {
                order[--sparseCount] = v;
            } else {
                weight[v] = 1;
                listLength[v] = graph.degree(v);
                degree[v] = graph.degree(v);
            }
        }
        openStage();
    }

    private void openStage() {
        for (int v = n - 1; v >= 0; v--) {
            if (weight[v] > 0 && stageOf[v] == stage) {
                queue.add(v, key(v, 0));
                leftInStage += weight[v];
            }
        }
    }

    private int[] run(Budget budget) {
        boolean interrupted = false;
        for (int step = 1; ordered < sparseCount; step++) {
            while (leftInStage == 0) {
                stage++;
                openStage();
            }
            int pivot = queue.removeLowest();
            emit(pivot);
            interrupted |= step % PIVOTS_PER_BUDGET_CHECK == 0 && budget.isInterrupted();
            if (!interrupted) {
                formClique(pivot);
                measureOverlaps(pivot);
                pruneMembers(pivot);
                mergeTwins(pivot);
                requeueMembers(pivot);
            }
        }
        return order;
    }

    private void emit(int v) {
        leftInStage -= stageOf[v] == stage ? weight[v] : 0;
        weight[v] = 0;
        int member = v;
        do {
            order[ordered++] = member;
            member = nextMerged[member];
        } while (member != v);
    }

    private void formClique(int pivot) {
        if (listsEnd + n > lists.length) {
            compact();
        }
        int start = listsEnd;
        int at = listAt[pivot];
        for (int p = at; p < at + cliqueCount[pivot]; p++) {
            int clique = lists[p];
            if (degree[clique] >= 0) {
                gather(pivot, listAt[clique], listAt[clique] + listLength[clique]);
                absorb(clique);
            }
        }
        gather(pivot, at + cliqueCount[pivot], at + listLength[pivot]);
        listAt[pivot] = start;
        listLength[pivot] = listsEnd - start;
    }

    private void gather(int pivot, int from, int to) {
        for (int p = from; p < to; p++) {
            int v = lists[p];
            if (weight[v] > 0 && touchedBy[v] != pivot + 1) {
                touchedBy[v] = pivot + 1;
                lists[listsEnd++] = v;
                if (stageOf[v] == stage) {
                    queue.remove(v);
                }
            }
        }
    }

    private void absorb(int clique) {
        degree[clique] = -1;
        listLength[clique] = 0;
    }

    private void measureOverlaps(int pivot) {
        for (int p = listAt[pivot]; p < listsEnd; p++) {
            int v = lists[p];
            int share = weight[v];
            for (int q = listAt[v], end = q + cliqueCount[v]; q < end; q++) {
                int clique = lists[q];
                outside[clique] = (touchedBy[clique] == pivot + 1 ? outside[clique] : degree[clique]) - share;
                touchedBy[clique] = pivot + 1;
            }
        }
    }

    /** Drops from each member's list what the new clique covers, and bounds its degree outside that clique. */
    private void pruneMembers(int pivot) {
        for (int p = listAt[pivot]; p < listsEnd; p++) {
            int v = lists[p];
            int at = listAt[v];
            int kept = at;
            long reach = 0;
            int sum = 0;
            for (int q = at, end = at + cliqueCount[v]; q < end; q++) {
                int clique = lists[q];
                if (outside[clique] > 0) {
                    reach += outside[clique];
                    sum += clique;
                    lists[kept++] = clique;
                } else {
                    absorb(clique);
                }
            }
            int cliquesEnd = kept;
            for (int q = at + cliqueCount[v], end = at + listLength[v]; q < end; q++) {
                int u = lists[q];
                if (weight[u] > 0 && touchedBy[u] != pivot + 1) {
                    reach += weight[u];
                    sum += u;
                    lists[kept++] = u;
                }
            }
            if (reach == 0) {
                emit(v);
                listLength[v] = 0;
                continue;
            }
            // The pivot, or a clique that it absorbed, has left the list, so there is room for one more.
            lists[kept] = lists[cliquesEnd];
            lists[cliquesEnd] = lists[at];
            lists[at] = pivot;
            cliqueCount[v] = cliquesEnd - at + 1;
            listLength[v] = kept - at + 1;
            degree[v] = (int) Math.min(degree[v], reach);
            hash[v] = sum & (firstWithHash.length - 1);
            nextWithHash[v] = firstWithHash[hash[v]];
            firstWithHash[hash[v]] = v;
        }
    }

    private void mergeTwins(int pivot) {
        for (int p = listAt[pivot]; p < listsEnd; p++) {
            int slot = hash[lists[p]];
            for (int v = firstWithHash[slot]; v >= 0 && nextWithHash[v] >= 0; v = nextWithHash[v]) {
                if (weight[v] > 0) {
                    mergeTwinsInto(v);
                }
            }
            firstWithHash[slot] = -1;
        }
    }

    private void mergeTwinsInto(int v) {
        comparison++;
        for (int q = listAt[v], end = q + listLength[v]; q < end; q++) {
            comparedIn[lists[q]] = comparison;
        }
        for (int u = nextWithHash[v]; u >= 0; u = nextWithHash[u]) {
            if (listLength[u] == listLength[v] && stageOf[u] == stageOf[v] && listsOnlyCompared(u)) {
                weight[v] += weight[u];
                weight[u] = 0;
                listLength[u] = 0;
                int after = nextMerged[v];
                nextMerged[v] = nextMerged[u];
                nextMerged[u] = after;
            }
        }
    }

    private boolean listsOnlyCompared(int u) {
        for (int q = listAt[u], end = q + listLength[u]; q < end; q++) {
            if (comparedIn[lists[q]] != comparison) {
                return false;
            }
        }
        return true;
    }

    private void requeueMembers(int pivot) {
        int kept = listAt[pivot];
        int size = 0;
        for (int p = kept; p < listsEnd; p++) {
            if (weight[lists[p]] > 0) {
                size += weight[lists[p]];
                lists[kept++] = lists[p];
            }
        }
        listsEnd = kept;
        listLength[pivot] = kept - listAt[pivot];
        degree[pivot] = size;
        for (int p = listAt[pivot]; p < kept; p++) {
            int v = lists[p];
            degree[v] = Math.min(degree[v] + size, sparseCount - ordered) - weight[v];
            if (stageOf[v] == stage) {
                queue.add(v, key(v, size - weight[v]));
            }
        }
    }

    /** Neighbours that already share a clique need no fill between them. The root keeps the key in the queue's range. */
    private int key(int v, int inClique) {
        if (score == Score.DEGREE) {
            return degree[v];
        }
        double fill = (double) degree[v] * degree[v] - (double) inClique * inClique;
        return (int) (2 * Math.sqrt(Math.max(fill, 0) / weight[v]));
    }

    private void compact() {
        int[] fresh = new int[lists.length];
        listsEnd = 0;
        for (int v = 0; v < n; v++) {
            System.arraycopy(lists, listAt[v], fresh, listsEnd, listLength[v]);
            listAt[v] = listsEnd;
            listsEnd += listLength[v];
        }
        lists = fresh;
    }
}
