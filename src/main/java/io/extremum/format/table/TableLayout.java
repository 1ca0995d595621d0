package io.extremum.format.table;

import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is known about a file beforehand. Whatever is null is detected.
 *
 * @param separator a space stands for any run of blanks
 * @param headerRow the header's line or row, counted from 1
 * @param expectedNames names that the header is likely to hold, which help to tell it from a title
 * @param keepsText whether columns may be read as names, which costs memory for every cell
 */
public record TableLayout(
        @Nullable Character separator,
        @Nullable DecimalMark decimal,
        @Nullable Integer headerRow,
        @Nullable String sheet,
        Collection<String> expectedNames,
        boolean keepsText) {
    public static final TableLayout DETECTED = new TableLayout(null, null, null, null, List.of(), false);
}
