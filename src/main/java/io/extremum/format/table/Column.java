package io.extremum.format.table;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One column of a table. It may hold text: that is a fault only for whoever needs its numbers.
 *
 * @param values NaN where a cell is missing; meaningless if there is a flaw
 * @param texts the cells as written, if they were kept and any is text; otherwise empty
 * @param flaw the first cell that keeps the column from being read as numbers
 * @param assumption what had to be assumed to read it
 */
public record Column(
        String header,
        double[] values,
        List<String> texts,
        @Nullable Flaw flaw,
        @Nullable String assumption) {

    /** {@code row} counts the table's rows from 0. */
    public record Flaw(int row, String cause) {}

    /** The cells as names, with the empty name for an empty cell. None if a flaw has left neither text nor numbers. */
    public List<String> labels() {
        return texts.isEmpty() ? Arrays.stream(values).mapToObj(Column::labelOf).toList() : texts;
    }

    /** A whole number is named by its digits. */
    static String labelOf(double value) {
        if (Double.isNaN(value)) {
            return "";
        }
        return value == (double) (long) value ? Long.toString((long) value) : Double.toString(value);
    }
}
