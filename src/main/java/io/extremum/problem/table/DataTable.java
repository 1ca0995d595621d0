package io.extremum.problem.table;

import io.extremum.engine.input.Fault;
import io.extremum.engine.input.InvalidInputException;
import io.extremum.engine.input.Suggestions;
import io.extremum.format.table.Column;
import io.extremum.format.table.HeaderNames;
import io.extremum.format.table.Table;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An open table, whose columns are found by the names that a model uses. A name is first sought in the request's
 * {@code columns}, then among the headers as written, then in any letter case, then without units and spaces. A column is
 * judged only when its numbers are asked for, so text in the others does no harm.
 */
public final class DataTable {
    private static final int MOST_LISTED = 12;
    private static final List<UnaryOperator<String>> SPELLINGS =
            List.of(name -> name, HeaderNames::folded, HeaderNames::bare);

    private final Table table;
    private final TableData.Form form;
    private final String pointer;
    private final List<Map<String, List<Column>>> bySpelling = new ArrayList<>();
    private final Map<String, Column> mapped = new LinkedHashMap<>();
    private final Set<String> warnings;

    DataTable(Table table, TableData.Form form, String pointer, String parent, Map<String, String> mapping) {
        this.table = table;
        this.form = form;
        this.pointer = pointer;
        warnings = new LinkedHashSet<>(table.warnings());
        for (UnaryOperator<String> spelling : SPELLINGS) {
            bySpelling.add(
                    table.columns().stream().collect(Collectors.groupingBy(column -> spelling.apply(column.header()))));
        }
        mapping.forEach((name, header) -> mapped.put(
                name,
                byHeader(header)
                        .orElseThrow(() ->
                                InvalidInputException.at(Fault.pointer(parent + "/columns", name), absence(header)))));
    }

    public int rowCount() {
        return table.rowCount();
    }

    /** The mapped names and the headers, for suggestions. */
    public List<String> names() {
        return Stream.concat(mapped.keySet().stream(), table.columns().stream().map(Column::header))
                .filter(name -> !name.isEmpty())
                .toList();
    }

    /** Whether the name is mapped or is a header letter for letter. */
    public boolean hasExactly(String name) {
        return mapped.containsKey(name) || bySpelling.get(0).containsKey(name);
    }

    /** The column's numbers, NaN where missing, not to be changed. Refuses a name that fits several, and a word in a cell. */
    public Optional<double[]> find(String name) {
        return Optional.ofNullable(mapped.get(name)).or(() -> byHeader(name)).map(this::numbers);
    }

    /** As {@link #find}, but also refuses a name that fits no column. */
    public double[] require(String name) {
        return find(name).orElseThrow(() -> InvalidInputException.at(pointer, absence(name)));
    }

    /** The column's cells as names, empty where a cell is. A file must have been opened with labels. */
    public Optional<String[]> findLabels(String name) {
        return Optional.ofNullable(mapped.get(name)).or(() -> byHeader(name)).map(column -> {
            List<String> labels = column.labels();
            if (labels.size() != rowCount()) {
                throw InvalidInputException.at(
                        pointer, "the column " + Suggestions.quote(name) + " holds a number too large for a name");
            }
            return labels.toArray(String[]::new);
        });
    }

    /** As {@link #findLabels}, but also refuses a name that fits no column. */
    public String[] requireLabels(String name) {
        return findLabels(name).orElseThrow(() -> InvalidInputException.at(pointer, absence(name)));
    }

    /** What was skipped or assumed. Ask after the columns have been found. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** A row, counted from 0, as its author would find it: by its line in a file, or by its index in JSON. */
    public String describeRow(int row) {
        return form == TableData.Form.TEXT ? "row " + table.lines()[row] : "row " + (row + 1) + " (index " + row + ")";
    }

    /** A refusal that names a row. */
    public InvalidInputException faultInRow(int row, String cause) {
        return fault(row, form == TableData.Form.ROWS ? pointer + "/" + row : pointer, describeRow(row) + ": " + cause);
    }

    /** Says which columns there are. */
    public String listing() {
        List<String> names = names();
        String listed =
                names.stream().limit(MOST_LISTED).map(Suggestions::quote).collect(Collectors.joining(", "));
        return names.isEmpty()
                ? "there are no columns"
                : "the columns are " + listed + (names.size() > MOST_LISTED ? " and more" : "");
    }

    /** Says that there is no such column, and which there are. */
    public String absence(String name) {
        return "the table has no column " + Suggestions.quote(name) + "; " + listing()
                + Suggestions.didYouMean(name, names());
    }

    private Optional<Column> byHeader(String name) {
        for (int k = 0; k < SPELLINGS.size(); k++) {
            String key = SPELLINGS.get(k).apply(name);
            List<Column> matches = key.isEmpty() ? List.of() : bySpelling.get(k).getOrDefault(key, List.of());
            if (matches.size() > 1) {
                throw InvalidInputException.at(
                        pointer,
                        "%s is ambiguous: it fits the columns %s and %s; rename one, or name one in 'columns'"
                                .formatted(
                                        Suggestions.quote(name),
                                        Suggestions.quote(matches.get(0).header()),
                                        Suggestions.quote(matches.get(1).header())));
            }
            if (matches.size() == 1) {
                return Optional.of(matches.get(0));
            }
        }
        return Optional.empty();
    }

    private double[] numbers(Column column) {
        Column.Flaw flaw = column.flaw();
        if (flaw != null) {
            String place = switch (form) {
                case COLUMNS -> Fault.pointer(pointer, column.header()) + "/" + flaw.row();
                case ROWS -> Fault.pointer(pointer + "/" + flaw.row(), column.header());
                case TEXT -> pointer;
            };
            throw fault(
                    flaw.row(),
                    place,
                    describeRow(flaw.row()) + ", column " + Suggestions.quote(column.header()) + ": " + flaw.cause());
        }
        if (column.assumption() != null) {
            warnings.add(column.assumption());
        }
        return column.values();
    }

    private InvalidInputException fault(int row, String place, String message) {
        Integer line = form == TableData.Form.TEXT ? table.lines()[row] : null;
        return new InvalidInputException(List.of(new Fault(place, line, message)));
    }
}
