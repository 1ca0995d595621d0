package io.extremum.problem.table;

import io.extremum.engine.input.InvalidInputException;
import io.extremum.format.table.DecimalMark;
import io.extremum.format.table.TableLayout;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** What to assume about a table in place of detecting it. */
@Schema(description = "How to read the table, where detection fails or the file is ambiguous.")
public record DataFormat(
        @Schema(
                description =
                        "The one character between cells; a space stands for any run of blanks. Default: detected.")
        @Nullable
        String separator,

        @Schema(description = "The decimal mark. Default: detected.") @Nullable
        DecimalMark decimal,

        @Schema(description = "The header's line or row, counted from 1. Default: detected.") @Nullable
        Integer headerRow,

        @Schema(description = "The sheet of an xlsx workbook. Default: the first visible one that holds numbers.")
        @Nullable
        String sheet) {
    static final DataFormat DETECTED = new DataFormat(null, null, null, null);

    public DataFormat {
        if (separator != null && separator.length() != 1) {
            throw InvalidInputException.at("/separator", "must be one character, such as \";\" or \"\\t\"");
        }
        if (headerRow != null && headerRow < 1) {
            throw InvalidInputException.at("/headerRow", "must be at least 1");
        }
    }

    TableLayout layout(Collection<String> expectedNames, boolean keepsText) {
        return new TableLayout(
                separator == null ? null : separator.charAt(0), decimal, headerRow, sheet, expectedNames, keepsText);
    }
}
