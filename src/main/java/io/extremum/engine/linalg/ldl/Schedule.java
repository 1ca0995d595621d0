package io.extremum.engine.linalg.ldl;

import io.extremum.engine.solve.Parallel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Splits the tree of fronts into batches of whole subtrees, which threads take one each, and the crown above them,
 * whose large fronts share their products among the threads instead.
 */
record Schedule(List<int[]> batches, int[] crown) {
    /** Nanoseconds of work under which one thread is faster. */
    private static final double PARALLEL_COST = 400_000;

    private static final int BATCHES_PER_WORKER = 3;

    private record Batch(int[] groups, double cost) {}

    static Schedule serial(Supernodes groups) {
        return new Schedule(List.of(), IntStream.range(0, groups.count()).toArray());
    }

    static Schedule of(Supernodes groups) {
        int count = groups.count();
        double[] subtree = new double[count];
        double total = 0;
        for (int group = 0; group < count; group++) {
            subtree[group] += groups.cost(group);
            total += groups.cost(group);
            if (groups.parent()[group] >= 0) {
                subtree[groups.parent()[group]] += subtree[group];
            }
        }
        if (total < PARALLEL_COST || Parallel.workers() == 1) {
            return serial(groups);
        }
        double share = total / (BATCHES_PER_WORKER * Parallel.workers());
        int[] crown = IntStream.range(0, count)
                .filter(group -> subtree[group] > share)
                .toArray();
        return new Schedule(batches(groups, subtree, share), crown);
    }

    private static List<int[]> batches(Supernodes groups, double[] subtree, double share) {
        List<Batch> batches = new ArrayList<>();
        int[] members = new int[groups.count()];
        int size = 0;
        double cost = 0;
        for (int group = 0; group < groups.count(); group++) {
            if (subtree[group] <= share) {
                members[size++] = group;
                cost += groups.cost(group);
                int parent = groups.parent()[group];
                boolean endsSubtree = parent < 0 || subtree[parent] > share;
                if (endsSubtree && cost >= share / 4) {
                    batches.add(new Batch(Arrays.copyOf(members, size), cost));
                    size = 0;
                    cost = 0;
                }
            }
        }
        batches.add(new Batch(Arrays.copyOf(members, size), cost));
        batches.sort(Comparator.comparingDouble(Batch::cost).reversed());
        return batches.stream().map(Batch::groups).toList();
    }
}
