package io.extremum.engine.expression;

import java.util.Arrays;

/** A growing list of nodes or indices, which also serves as a stack. */
public final class IntList {
    private int[] items = new int[16];
    private int size;

    public void add(int item) {
        if (size == items.length) {
            items = Arrays.copyOf(items, 2 * size);
        }
        items[size++] = item;
    }

    public void addAll(int... more) {
        for (int item : more) {
            add(item);
        }
    }

    public int get(int index) {
        return items[index];
    }

    public void set(int index, int item) {
        items[index] = item;
    }

    public int last() {
        return items[size - 1];
    }

    public int pop() {
        return items[--size];
    }

    public int size() {
        return size;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public void clear() {
        size = 0;
    }

    /** Sorts the items from this index on. */
    public void sortFrom(int index) {
        Arrays.sort(items, index, size);
    }

    public int[] toArray() {
        return Arrays.copyOf(items, size);
    }
}
