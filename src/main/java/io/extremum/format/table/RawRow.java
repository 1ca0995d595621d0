package io.extremum.format.table;

import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;

/**
 * A row as the file has it.
 *
 * @param typed the cells that the file itself marks as numbers, which always have a decimal point
 */
record RawRow(int line, List<String> cells, BitSet typed) {
    private static final BitSet NONE_TYPED = new BitSet();

    RawRow(int line, List<String> cells) {
        this(line, cells, NONE_TYPED);
    }

    /** Trimmed, and empty beyond the row's end. */
    String cell(int column) {
        return column < cells.size() ? Cells.trim(cells.get(column)) : "";
    }

    /** The number of cells up to the last that is not empty. */
    int width() {
        int width = cells.size();
        while (width > 0 && cell(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    int count(Predicate<String> test) {
        return (int) cells.stream().map(Cells::trim).filter(test).count();
    }
}
