package io.extremum.engine.linalg.ordering;

import java.util.Arrays;

/** A priority queue of vertices with small whole keys. Among equal keys the last to enter leaves first. */
final class Buckets {
    private final int[] first;
    private final int[] next;
    private final int[] previous;
    private final int[] keyOf;
    private int lowest;

    Buckets(int vertices, int largestKey) {
        first = new int[largestKey + 1];
        next = new int[vertices];
        previous = new int[vertices];
        keyOf = new int[vertices];
        Arrays.fill(first, -1);
    }

    void add(int v, int key) {
        int head = first[key];
        keyOf[v] = key;
        next[v] = head;
        previous[v] = -1;
        if (head >= 0) {
            previous[head] = v;
        }
        first[key] = v;
        lowest = Math.min(lowest, key);
    }

    void remove(int v) {
        if (previous[v] >= 0) {
            next[previous[v]] = next[v];
        } else {
            first[keyOf[v]] = next[v];
        }
        if (next[v] >= 0) {
            previous[next[v]] = previous[v];
        }
    }

    void clear() {
        Arrays.fill(first, -1);
    }

    /** The queue must not be empty. */
    int removeLowest() {
        while (first[lowest] < 0) {
            lowest++;
        }
        int v = first[lowest];
        remove(v);
        return v;
    }
}
