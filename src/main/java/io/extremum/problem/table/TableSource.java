package io.extremum.problem.table;

import io.extremum.engine.input.Fault;
import io.extremum.engine.input.InvalidInputException;
import io.extremum.engine.input.LimitException;
import io.extremum.format.FormatException;
import io.extremum.format.table.Column;
import io.extremum.format.table.DecimalMark;
import io.extremum.format.table.Table;
import io.extremum.format.table.TableLayout;
import io.extremum.format.table.TableReader;
import io.extremum.problem.Limits;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The fields with which a request gives a table.
 *
 * @param parent the pointer to the object that holds these fields; empty for the request itself
 * @param file the uploaded part, which may stand in for {@code data}
 * @param columns headers by the names that the model uses for them
 */
public record TableSource(
        String parent,
        @Nullable TableData data,
        Optional<byte[]> file,
        @Nullable Map<String, String> columns,
        @Nullable DataFormat dataFormat) {
    /** For the {@code @Schema} of a request's field {@code columns}. */
    public static final String COLUMNS_DESCRIPTION =
            "Headers by the names that formulas use for them, such as {\"t\": \"Time (s)\"}. Default: the headers are the names.";

    public boolean isGiven() {
        return data != null || file.isPresent();
    }

    /** Reads the table. The names that the model may look for, if any are known, help to tell a header from a title. */
    public DataTable open(Collection<String> expectedNames, Limits limits) {
        return openAt(parent + "/data", expectedNames, limits);
    }

    /** For a table in a field of another name than {@code data}. */
    public DataTable openAt(String pointer, Collection<String> expectedNames, Limits limits) {
        return read(pointer, expectedNames, false, limits);
    }

    /** As {@link #open}, for a table with columns of names; see {@link DataTable#findLabels}. */
    public DataTable openWithLabels(Collection<String> expectedNames, Limits limits) {
        return read(parent + "/data", expectedNames, true, limits);
    }

    private DataTable read(String pointer, Collection<String> expectedNames, boolean keepsText, Limits limits) {
        if (data != null && file.isPresent()) {
            throw InvalidInputException.at(pointer, "the table is given twice, here and as a file; leave one out");
        }
        Map<String, String> mapping = Objects.requireNonNullElse(columns, Map.of());
        DataFormat format = Objects.requireNonNullElse(dataFormat, DataFormat.DETECTED);
        if (data != null && data.form != TableData.Form.TEXT) {
            limits.checkEntries((double) data.rowCount * data.columns.size(), pointer);
            List<Column> finished =
                    Table.finish(List.copyOf(data.columns.values()), format.decimal(), DecimalMark.POINT);
            return new DataTable(
                    new Table(finished, data.rowCount, new int[0], List.of()), data.form, pointer, parent, mapping);
        }
        byte[] bytes = data != null
                ? data.text.getBytes(StandardCharsets.UTF_8)
                : file.orElseThrow(
                        () -> InvalidInputException.at(pointer, "a table is needed, here or as the file part 'data'"));
        TableLayout layout = format.layout(
                Stream.concat(expectedNames.stream(), mapping.values().stream()).toList(), keepsText);
        try {
            Table table = TableReader.read(bytes, layout, limits.bodyBytes(), limits.entries());
            return new DataTable(table, TableData.Form.TEXT, pointer, parent, mapping);
        } catch (FormatException fault) {
            Integer line = fault.line() == 0 ? null : fault.line();
            throw new InvalidInputException(List.of(new Fault(pointer, line, String.valueOf(fault.getMessage()))));
        } catch (LimitException limit) {
            throw new LimitException(limit.fault().under(pointer));
        }
    }
}
