package io.extremum.engine.convex.simplex.lu;

import io.extremum.engine.solve.Budget;
import java.util.Arrays;

/**
 * The record of an elimination. The k-th pivot takes slot k, and brings a column of L, by row, and a row of U, by
 * position in the basis; {@link #renumber} turns both into slots.
 */
final class Pivots {
    static final int NONE = -1;

    final int[] slotOfRow;
    final int[] rowOfSlot;
    final int[] slotOfPosition;
    final int[] positionOfSlot;
    final double[] inversePivot;
    final Lines lowerColumns;
    final Lines upperRows;
    int count;
    /** Slots before this one have empty columns in L. */
    int firstLower;

    Pivots(int size, int slots, Budget budget) {
        slotOfRow = new int[size];
        rowOfSlot = new int[size];
        slotOfPosition = new int[size];
        positionOfSlot = new int[slots];
        inversePivot = new double[slots];
        lowerColumns = new Lines(slots, size, budget);
        upperRows = new Lines(slots, 8 * size, budget);
    }

    void clear() {
        Arrays.fill(slotOfRow, NONE);
        Arrays.fill(slotOfPosition, NONE);
        lowerColumns.clear();
        upperRows.clear();
        count = 0;
        firstLower = slotOfRow.length;
    }

    /** Takes the next slot, with room for so many entries of L and U, and returns it. */
    int add(int row, int position, double pivot, int lowerLength, int upperLength) {
        int slot = count++;
        slotOfRow[row] = slot;
        rowOfSlot[slot] = row;
        slotOfPosition[position] = slot;
        positionOfSlot[slot] = position;
        inversePivot[slot] = 1 / pivot;
        lowerColumns.open(slot, lowerLength);
        // Updates lengthen the rows of U.
        upperRows.open(slot, upperLength + 3);
        if (lowerLength > 0) {
            firstLower = Math.min(firstLower, slot);
        }
        return slot;
    }

    /** Drops from U the columns that found no pivot. */
    void dropUnpivotedColumns() {
        for (int slot = 0; slot < count; slot++) {
            for (int p = upperRows.end[slot] - 1; p >= upperRows.start[slot]; p--) {
                if (slotOfPosition[upperRows.index[p]] == NONE) {
                    upperRows.removeAt(slot, p);
                }
            }
        }
    }

    /** Returns the number of entries in the factors. */
    int renumber() {
        return renumber(lowerColumns, firstLower, slotOfRow) + renumber(upperRows, 0, slotOfPosition);
    }

    private int renumber(Lines lines, int first, int[] slotOf) {
        int entries = 0;
        int[] index = lines.index;
        for (int slot = first; slot < count; slot++) {
            for (int p = lines.start[slot], end = lines.end[slot]; p < end; p++) {
                index[p] = slotOf[index[p]];
            }
            entries += lines.length(slot);
        }
        return entries;
    }
}
