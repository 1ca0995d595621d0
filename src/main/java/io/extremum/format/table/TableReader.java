package io.extremum.format.table;

import io.extremum.engine.input.LimitException;
import io.extremum.format.ExpansionLimitException;
import io.extremum.format.FormatException;
import io.extremum.format.Gzip;
import io.extremum.format.Text;

/**
 * Reads a table from delimited text or an xlsx workbook, told apart by content. A fault of the file is a {@link
 * FormatException}, and a size past a limit a {@link LimitException} or an {@link ExpansionLimitException}.
 */
public final class TableReader {
    /** The separator and the header are found in this many rows at the top. */
    static final int SAMPLE_ROWS = 200;

    private TableReader() {}

    public static Table read(byte[] file, TableLayout layout, long byteLimit, long cellLimit) {
        byte[] bytes = Gzip.expand(file, byteLimit);
        if (Workbook.isLegacy(bytes)) {
            throw new FormatException("the file is an old xls workbook or is encrypted; save it as plain xlsx or CSV");
        }
        if (Workbook.isZip(bytes)) {
            return Workbook.read(bytes, layout, byteLimit, cellLimit);
        }
        Text text = Text.decode(bytes, byteLimit);
        DelimitedText delimited = new DelimitedText(text.content(), layout.separator());
        return new TableAssembler(
                        layout, delimited.usualMark(), delimited.allowsShortRows(), cellLimit, text.warnings())
                .assemble(delimited.rows());
    }
}
