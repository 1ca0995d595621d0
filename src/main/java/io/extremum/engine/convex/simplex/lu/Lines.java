package io.extremum.engine.convex.simplex.lu;

import io.extremum.engine.solve.Budget;
import java.util.Arrays;

/** The rows or the columns of a sparse matrix that changes. A line that outgrows its room moves to the pool's end. */
final class Lines {
    private static final int BYTES_PER_ENTRY = 12;
    /** The factors and their work space hold about this many pools of like size. */
    private static final int POOLS = 4;

    final int[] start;
    final int[] end;
    private final int[] limit;
    int[] index;
    double[] value;
    private int used;
    private final Budget budget;

    Lines(int lines, int entries, Budget budget) {
        start = new int[lines];
        end = new int[lines];
        limit = new int[lines];
        index = new int[entries];
        value = new double[entries];
        this.budget = budget;
    }

    /** Gives up all room. Each line must be opened again before its next use. */
    void clear() {
        used = 0;
    }

    int length(int line) {
        return end[line] - start[line];
    }

    /** Makes the line empty, with room for so many entries. */
    void open(int line, int room) {
        if (used + room > index.length) {
            long capacity = 3L * (used + room) / 2;
            budget.admit(capacity * BYTES_PER_ENTRY * POOLS, "the factorization of the simplex basis");
            index = Arrays.copyOf(index, Math.toIntExact(capacity));
            value = Arrays.copyOf(value, index.length);
        }
        start[line] = used;
        end[line] = used;
        used += room;
        limit[line] = used;
    }

    /** Makes sure of room for so many more entries. */
    void reserve(int line, int more) {
        if (end[line] + more > limit[line]) {
            int from = start[line];
            int length = length(line);
            open(line, length + more + length / 2 + 4);
            System.arraycopy(index, from, index, start[line], length);
            System.arraycopy(value, from, value, start[line], length);
            end[line] += length;
        }
    }

    /** Adds an entry to a line that has room for it. */
    void put(int line, int i, double entry) {
        int p = end[line]++;
        index[p] = i;
        value[p] = entry;
    }

    void append(int line, int i, double entry) {
        reserve(line, 1);
        put(line, i, entry);
    }

    /** Where an entry that the line holds lies in the pool. */
    int find(int line, int i) {
        int[] indices = index;
        int p = start[line];
        while (indices[p] != i) {
            p++;
        }
        return p;
    }

    /** Takes out an entry that the line holds, and returns its value. */
    double remove(int line, int i) {
        int p = find(line, i);
        double entry = value[p];
        removeAt(line, p);
        return entry;
    }

    void removeAt(int line, int p) {
        int last = --end[line];
        index[p] = index[last];
        value[p] = value[last];
    }

    /** Becomes the transpose of the first {@code size} lines of a square matrix. */
    void transpose(Lines other, int size) {
        clear();
        Arrays.fill(end, 0, size, 0);
        for (int line = 0; line < size; line++) {
            for (int p = other.start[line], stop = other.end[line]; p < stop; p++) {
                end[other.index[p]]++;
            }
        }
        for (int line = 0; line < size; line++) {
            open(line, end[line]);
        }
        for (int line = 0; line < size; line++) {
            for (int p = other.start[line], stop = other.end[line]; p < stop; p++) {
                put(other.index[p], line, other.value[p]);
            }
        }
    }
}
