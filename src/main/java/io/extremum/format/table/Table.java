package io.extremum.format.table;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Columns of one length.
 *
 * @param lines for each row, its line in the file or its row in the sheet, counted from 1; empty if there is no file
 */
public record Table(List<Column> columns, int rowCount, int[] lines, List<String> warnings) {

    /** Settles the decimal mark and finishes the columns. */
    public static List<Column> finish(List<ColumnBuilder> builders, @Nullable DecimalMark given, DecimalMark usual) {
        List<DecimalMark> marks = builders.stream()
                .flatMap(builder -> builder.provenMark().stream())
                .distinct()
                .toList();
        DecimalMark proven = marks.size() == 1 ? marks.get(0) : null;
        return builders.stream()
                .map(builder -> builder.build(given, proven, usual))
                .toList();
    }
}
