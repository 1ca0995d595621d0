package io.extremum.engine.linalg.ordering;

import java.util.Arrays;
import java.util.SplittableRandom;

/** A graph whose vertices and edges each stand for several of a finer one. */
record WeightedGraph(int[] start, int[] neighbour, int[] edgeWeight, int[] weight) {

    static WeightedGraph of(Graph graph) {
        int[] edgeWeight = new int[graph.neighbour().length];
        int[] weight = new int[graph.size()];
        Arrays.fill(edgeWeight, 1);
        Arrays.fill(weight, 1);
        return new WeightedGraph(graph.start(), graph.neighbour(), edgeWeight, weight);
    }

    int size() {
        return weight.length;
    }

    /** Merges vertices in pairs along heavy edges, and writes to {@code coarseOf} what each became. */
    WeightedGraph coarsen(int[] coarseOf, int heaviest, SplittableRandom random) {
        int[] mate = match(heaviest, random);
        int count = 0;
        for (int v = 0; v < size(); v++) {
            coarseOf[v] = mate[v] >= v ? count++ : coarseOf[mate[v]];
        }
        WeightedGraph coarse =
                new WeightedGraph(new int[count + 1], new int[start[size()]], new int[start[size()]], new int[count]);
        int[] placeOf = new int[count];
        Arrays.fill(placeOf, -1);
        for (int v = 0; v < size(); v++) {
            if (mate[v] >= v) {
                coarse.start[coarseOf[v] + 1] = coarse.start[coarseOf[v]];
                addTo(coarse, v, coarseOf, placeOf);
                if (mate[v] != v) {
                    addTo(coarse, mate[v], coarseOf, placeOf);
                }
            }
        }
        return coarse;
    }

    private int[] match(int heaviest, SplittableRandom random) {
        int[] visit = new int[size()];
        for (int k = 0; k < visit.length; k++) {
            // A shuffle within short runs keeps the locality of the numbering.
            int other = k - random.nextInt(Math.min(k, 255) + 1);
            visit[k] = visit[other];
            visit[other] = k;
        }
        int[] mate = new int[size()];
        Arrays.fill(mate, -1);
        for (int v : visit) {
            if (mate[v] < 0) {
                int best = v;
                int bestEdge = 0;
                for (int p = start[v]; p < start[v + 1]; p++) {
                    int u = neighbour[p];
                    if (mate[u] < 0 && edgeWeight[p] > bestEdge && weight[u] + weight[v] <= heaviest) {
                        best = u;
                        bestEdge = edgeWeight[p];
                    }
                }
                mate[v] = best;
                mate[best] = v;
            }
        }
        return mate;
    }

    private void addTo(WeightedGraph coarse, int v, int[] coarseOf, int[] placeOf) {
        int c = coarseOf[v];
        int end = coarse.start[c + 1];
        coarse.weight[c] += weight[v];
        for (int p = start[v]; p < start[v + 1]; p++) {
            int u = coarseOf[neighbour[p]];
            if (u != c) {
                if (placeOf[u] < coarse.start[c]) {
                    placeOf[u] = end;
                    coarse.neighbour[end++] = u;
                }
                coarse.edgeWeight[placeOf[u]] += edgeWeight[p];
            }
        }
        coarse.start[c + 1] = end;
    }
}
