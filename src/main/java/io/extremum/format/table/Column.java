package io.extremum.format.table;

import org.jspecify.annotations.Nullable;

/**
 * One column of a table. It may hold text: that is a fault only for whoever needs its numbers.
 *
 * @param values NaN where a cell is missing; meaningless if there is a flaw
 * @param flaw the first cell that keeps the column from being read as numbers
 * @param assumption what had to be assumed to read it
 */
public record Column(
        String header,
        double[] values,
        @Nullable Flaw flaw,
        @Nullable String assumption) {

    /** {@code row} counts the table's rows from 0. */
    public record Flaw(int row, String cause) {}
}
