package io.extremum.engine.convex.simplex.lu;

import java.util.Arrays;

/** Rows or columns in doubly linked lists, one list for each number of entries. */
final class CountBuckets {
    static final int END = -1;

    final int[] first;
    final int[] next;
    /** The item before, or for the head of list c the number -2 - c. */
    private final int[] previous;

    CountBuckets(int size) {
        first = new int[size + 1];
        next = new int[size];
        previous = new int[size];
    }

    void clear(int largestCount) {
        Arrays.fill(first, 0, largestCount + 1, END);
    }

    void add(int item, int count) {
        int head = first[count];
        next[item] = head;
        previous[item] = -2 - count;
        if (head != END) {
            previous[head] = item;
        }
        first[count] = item;
    }

    void remove(int item) {
        int before = previous[item];
        int after = next[item];
        if (before >= 0) {
            next[before] = after;
        } else {
            first[-2 - before] = after;
        }
        if (after != END) {
            previous[after] = before;
        }
    }
}
