package io.extremum.engine.linalg.ldl;

import io.extremum.engine.linalg.ordering.EliminationTree;
import java.util.Arrays;

/**
 * Columns grouped so that each group is eliminated in one dense front. Groups come in postorder.
 *
 * @param order the vertex that is eliminated at each step
 * @param firstStep where each group begins, and at the end the number of steps
 * @param parent the group that takes this one's Schur complement, or -1
 * @param border the order of that Schur complement
 */
record Supernodes(int[] order, int[] firstStep, int[] parent, int[] border) {
    // Rough costs in nanoseconds; only their ratios matter.
    private static final double PER_FRONT = 100;
    private static final double PER_BORDER_SQUARED = 0.7;
    private static final double PER_STORED_ZERO = 3;
    private static final double PER_MULTIPLY_ADD = 0.06;

    /** Merges a child into its parent where the zeros that this stores cost less than a front of its own. */
    static Supernodes of(EliminationTree tree) {
        int n = tree.order().length;
        int[] parent = tree.parent();
        int[] below = tree.below();
        int[] width = new int[n];
        Arrays.fill(width, 1);
        // The child with the longest column has the first claim, as it often merges for nothing.
        int[] longestChild = new int[n];
        int[] firstChild = new int[n];
        int[] sibling = new int[n];
        Arrays.fill(longestChild, -1);
        Arrays.fill(firstChild, -1);
        boolean[] merged = new boolean[n];
        for (int k = 0; k < n; k++) {
            if (longestChild[k] >= 0) {
                merged[longestChild[k]] = tryMerge(longestChild[k], k, width, below);
            }
            for (int child = firstChild[k]; child >= 0; child = sibling[child]) {
                if (child != longestChild[k]) {
                    merged[child] = tryMerge(child, k, width, below);
                }
            }
            int above = parent[k];
            if (above >= 0) {
                sibling[k] = firstChild[above];
                firstChild[above] = k;
                if (longestChild[above] < 0 || below[k] >= below[longestChild[above]]) {
                    longestChild[above] = k;
                }
            }
        }
        return number(tree, width, merged);
    }

    private static boolean tryMerge(int child, int parent, int[] width, int[] below) {
        double front = width[parent] + below[parent];
        double zeros = width[child] * (front - below[child]);
        double cost = zeros * (PER_STORED_ZERO + PER_MULTIPLY_ADD * (front + width[child]));
        if (cost > PER_FRONT + PER_BORDER_SQUARED * below[child] * below[child]) {
            return false;
        }
        width[parent] += width[child];
        return true;
    }

    private static Supernodes number(EliminationTree tree, int[] width, boolean[] merged) {
        int n = width.length;
        int[] group = new int[n];
        int count = 0;
        for (int k = 0; k < n; k++) {
            group[k] = merged[k] ? -1 : count++;
        }
        int[] firstStep = new int[count + 1];
        int[] parent = new int[count];
        int[] border = new int[count];
        firstStep[count] = n;
        for (int k = n - 1; k >= 0; k--) {
            int above = tree.parent()[k] < 0 ? -1 : group[tree.parent()[k]];
            if (merged[k]) {
                group[k] = above;
            } else {
                firstStep[group[k]] = firstStep[group[k] + 1] - width[k];
                parent[group[k]] = above;
                border[group[k]] = tree.below()[k];
            }
        }
        int[] next = Arrays.copyOf(firstStep, count);
        int[] order = new int[n];
        for (int k = 0; k < n; k++) {
            order[next[group[k]]++] = tree.order()[k];
        }
        return new Supernodes(order, firstStep, parent, border);
    }

    int count() {
        return parent.length;
    }

    int width(int group) {
        return firstStep[group + 1] - firstStep[group];
    }

    int frontOrder(int group) {
        return width(group) + border[group];
    }

    /** An estimate of the time that a front takes, in nanoseconds. */
    double cost(int group) {
        double front = frontOrder(group);
        double rest = border[group];
        return PER_FRONT
                + PER_BORDER_SQUARED * front * front
                + PER_MULTIPLY_ADD * (front * front * front - rest * rest * rest) / 6;
    }

    /** The memory of the factors, the largest front, and Schur complements that wait for their parents. */
    long bytes() {
        long stored = 0;
        long largest = 0;
        long waiting = 0;
        long mostWaiting = 0;
        long[] fromChildren = new long[count()];
        for (int group = 0; group < count(); group++) {
            long front = frontOrder(group);
            long complement = (long) border[group] * (border[group] + 1) / 2;
            stored += front * (front + 1) / 2 - complement + 2 * front;
            largest = Math.max(largest, front * front);
            waiting += complement - fromChildren[group];
            mostWaiting = Math.max(mostWaiting, waiting);
            if (parent[group] >= 0) {
                fromChildren[parent[group]] += complement;
            }
        }
        return Double.BYTES * (stored + largest + 2 * mostWaiting);
    }
}
