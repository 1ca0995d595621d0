package io.extremum.engine.convex.presolve;

/** A first-in, first-out queue of indices, each of which waits in it at most once. */
final class WorkList {
    private final int[] ring;
    private final boolean[] waiting;
    private int head;
    private int size;

    WorkList(int capacity) {
        ring = new int[capacity];
        waiting = new boolean[capacity];
    }

    void add(int index) {
        if (!waiting[index]) {
            waiting[index] = true;
            int tail = head + size++;
            ring[tail < ring.length ? tail : tail - ring.length] = index;
        }
    }

    int take() {
        int index = ring[head];
        head = head + 1 < ring.length ? head + 1 : 0;
        size--;
        waiting[index] = false;
        return index;
    }

    int size() {
        return size;
    }
}
