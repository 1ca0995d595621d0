package io.extremum.engine.convex.simplex;

/** The candidates for a pivot, in a list, so that choosing among few costs little however large the problem. */
final class Infeasibilities {
    static final int NONE = -1;

    private final double[] squared;
    private final boolean[] listed;
    private final int[] list;
    private int count;

    Infeasibilities(int length) {
        squared = new double[length];
        listed = new boolean[length];
        list = new int[length];
    }

    /** Notes by how much an item is infeasible; within the tolerance it is no candidate. */
    void set(int item, double violation, double tolerance) {
        if (violation > tolerance) {
            squared[item] = violation * violation;
            if (!listed[item]) {
                listed[item] = true;
                list[count++] = item;
            }
        } else {
            squared[item] = 0;
        }
    }

    void remove(int item) {
        squared[item] = 0;
    }

    boolean isEmpty() {
        for (int k = count - 1; k >= 0; k--) {
            if (squared[list[k]] != 0) {
                return false;
            }
        }
        return true;
    }

    /** The item whose squared violation over its weight is largest, or {@link #NONE}. */
    int steepest(double[] weight) {
        int best = NONE;
        double bestMerit = 0;
        int kept = 0;
        for (int k = 0; k < count; k++) {
            int item = list[k];
            double violation = squared[item];
            if (violation == 0) {
                listed[item] = false;
                continue;
            }
            list[kept++] = item;
            if (violation > bestMerit * weight[item]) {
                bestMerit = violation / weight[item];
                best = item;
            }
        }
        count = kept;
        return best;
    }
}
