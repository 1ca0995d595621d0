package io.extremum.engine.linalg.ordering;

import io.extremum.engine.solve.Budget;
import io.extremum.engine.solve.Parallel;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Splits a graph by separators, again and again. Minimum degree then orders the small parts first and the separators
 * from the innermost outwards (Ashcraft and Liu, "Robust Ordering of Sparse Matrices Using Multisection").
 */
final class NestedDissection {
    static final int SMALLEST_PART = 300;
    /** The top separators decide the work; deeper ones cost as much to find and save little. */
    private static final int DEPTH = 7;

    private final int[] stageOf;
    private final Budget budget;

    private NestedDissection(int size, Budget budget) {
        stageOf = new int[size];
        this.budget = budget;
    }

    static int[] order(Graph graph, Budget budget) {
        NestedDissection dissection = new NestedDissection(graph.size(), budget);
        int[] all = new int[graph.size()];
        Arrays.setAll(all, v -> v);
        dissection.split(graph, all, DEPTH);
        return MinimumDegree.order(graph, MinimumDegree.Score.MEAN_FILL, dissection.stageOf, budget);
    }

    private void split(Graph part, int[] vertices, int stage) {
        if (stage == 0 || part.size() < SMALLEST_PART || budget.isInterrupted()) {
            return;
        }
        byte[] side = Separator.find(part, new SplittableRandom(stage));
        int[] counts = new int[3];
        int[] placeOf = new int[side.length];
        for (int v = 0; v < side.length; v++) {
            placeOf[v] = counts[side[v]]++;
            if (side[v] == Separator.BETWEEN) {
                stageOf[vertices[v]] = stage;
            }
        }
        Parallel.forEach(2, (worker, half) -> {
            int[] members = new int[counts[half]];
            int[] start = new int[members.length + 1];
            int[] neighbour = new int[part.start()[side.length]];
            int size = 0;
            for (int v = 0; v < side.length; v++) {
                if (side[v] == half) {
                    for (int p = part.start()[v]; p < part.start()[v + 1]; p++) {
                        if (side[part.neighbour()[p]] == half) {
                            neighbour[size++] = placeOf[part.neighbour()[p]];
                        }
                    }
                    members[placeOf[v]] = vertices[v];
                    start[placeOf[v] + 1] = size;
                }
            }
            split(new Graph(start, Arrays.copyOf(neighbour, size)), members, stage - 1);
        });
    }
}
