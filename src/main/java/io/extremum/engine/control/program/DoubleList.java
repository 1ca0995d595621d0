package io.extremum.engine.control.program;

import java.util.Arrays;

/** A growing list of numbers. */
final class DoubleList {
    private double[] items = new double[16];
    private int size;

    void add(double item) {
        if (size == items.length) {
            items = Arrays.copyOf(items, 2 * size);
        }
        items[size++] = item;
    }

    double get(int index) {
        return items[index];
    }

    void set(int index, double item) {
        items[index] = item;
    }

    double[] toArray() {
        return Arrays.copyOf(items, size);
    }
}
