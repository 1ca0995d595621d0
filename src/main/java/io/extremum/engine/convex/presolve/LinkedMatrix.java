package io.extremum.engine.convex.presolve;

import io.extremum.engine.linalg.SparseMatrix;
import java.util.Arrays;

/** A sparse matrix whose entries are linked along rows and columns, so that one comes or goes in constant time. */
final class LinkedMatrix {
    static final int END = -1;
    static final int BYTES_PER_ENTRY = 32;

    final Lines rows;
    final Lines columns;
    double[] value;

    /** Entries visited so far: the clock by which presolve limits its own effort. */
    long visits;

    private int used;
    private int firstVacant = END;

    /** The rows, or the columns: a doubly linked list of entries for each. */
    static final class Lines {
        final int[] first;
        final int[] length;
        int[] next;

        /** The row, or the column, that each entry lies in. */
        int[] of;

        private int[] previous;

        private Lines(int count, int capacity) {
            first = new int[count];
            length = new int[count];
            next = new int[capacity];
            of = new int[capacity];
            previous = new int[capacity];
            Arrays.fill(first, END);
        }

        private void link(int entry, int line) {
            int head = first[line];
            of[entry] = line;
            next[entry] = head;
            previous[entry] = END;
            if (head != END) {
                previous[head] = entry;
            }
            first[line] = entry;
            length[line]++;
        }

        private void unlink(int entry) {
            int before = previous[entry];
            int after = next[entry];
            if (before == END) {
                first[of[entry]] = after;
            } else {
                next[before] = after;
            }
            if (after != END) {
                previous[after] = before;
            }
            length[of[entry]]--;
        }

        private void grow(int capacity) {
            next = Arrays.copyOf(next, capacity);
            of = Arrays.copyOf(of, capacity);
            previous = Arrays.copyOf(previous, capacity);
        }
    }

    LinkedMatrix(SparseMatrix a) {
        int capacity = a.entryCount();
        rows = new Lines(a.rows(), capacity);
        columns = new Lines(a.columns(), capacity);
        value = new double[capacity];
        for (int j = a.columns() - 1; j >= 0; j--) {
            for (int p = a.start()[j + 1] - 1; p >= a.start()[j]; p--) {
                if (a.value()[p] != 0) {
                    insert(a.index()[p], j, a.value()[p]);
                }
            }
        }
    }

    Lines across(Lines lines) {
        return lines == rows ? columns : rows;
    }

    void insert(int row, int column, double coefficient) {
        int entry = firstVacant;
        if (entry == END) {
            if (used == value.length) {
                int capacity = used + used / 4 + 16;
                rows.grow(capacity);
                columns.grow(capacity);
                value = Arrays.copyOf(value, capacity);
            }
            entry = used++;
        } else {
            firstVacant = rows.next[entry];
        }
        value[entry] = coefficient;
        rows.link(entry, row);
        columns.link(entry, column);
    }

    void remove(int entry) {
        rows.unlink(entry);
        columns.unlink(entry);
        rows.next[entry] = firstVacant;
        firstVacant = entry;
    }

    /** The entry at this place, or {@link #END}. Searches the shorter of the row and the column. */
    int find(int row, int column) {
        return rows.length[row] < columns.length[column] ? search(rows, row, column) : search(columns, column, row);
    }

    private int search(Lines lines, int line, int wanted) {
        int[] crossing = across(lines).of;
        visits += lines.length[line];
        int entry = lines.first[line];
        while (entry != END && crossing[entry] != wanted) {
            entry = lines.next[entry];
        }
        return entry;
    }

    /** A copy of one line, less one entry (or none, for {@link #END}). */
    Entries copy(Lines lines, int line, int omitted) {
        int size = lines.length[line] - (omitted == END ? 0 : 1);
        if (size == 0) {
            return Entries.NONE;
        }
        int[] crossing = across(lines).of;
        int[] index = new int[size];
        double[] values = new double[size];
        int k = 0;
        for (int entry = lines.first[line]; entry != END; entry = lines.next[entry]) {
            if (entry != omitted) {
                index[k] = crossing[entry];
                values[k++] = value[entry];
            }
        }
        visits += size;
        return new Entries(index, values);
    }

    double largest(Lines lines, int line) {
        double largest = 0;
        for (int entry = lines.first[line]; entry != END; entry = lines.next[entry]) {
            largest = Math.max(largest, Math.abs(value[entry]));
        }
        visits += lines.length[line];
        return largest;
    }
}
