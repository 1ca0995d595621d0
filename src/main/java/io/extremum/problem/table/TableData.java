package io.extremum.problem.table;

import io.extremum.engine.input.InvalidInputException;
import io.extremum.engine.input.LimitException;
import io.extremum.engine.input.Suggestions;
import io.extremum.format.table.ColumnBuilder;
import io.extremum.problem.json.Tokens;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.annotation.JsonDeserialize;

/** A table as JSON holds it: columns by name, an array of row objects, or CSV text. {@link DataTable} opens it. */
@Schema(
        description =
                "A table: columns by name, an array of row objects, or CSV text. null or an empty cell is missing.",
        anyOf = {TableData.ByColumn.class, TableData.Row[].class, String.class})
@JsonDeserialize(using = TableData.Reader.class)
public final class TableData {
    /** Row objects may leave out keys, but not so many that the gaps dwarf the request. */
    private static final int MOST_GAPS_PER_CELL = 32;

    private static final int GAPS_ALWAYS_ALLOWED = 1 << 20;

    /** For the OpenAPI document. */
    @Schema(name = "TableColumns", description = "Arrays of one length, by column name.")
    interface ByColumn extends Map<String, List<Double>> {}

    /** For the OpenAPI document. */
    @Schema(name = "TableRow", description = "Values by column name.")
    interface Row extends Map<String, Double> {}

    enum Form {
        COLUMNS,
        ROWS,
        TEXT
    }

    final Form form;
    final String text;
    final Map<String, ColumnBuilder> columns = new LinkedHashMap<>();
    int rowCount;

    private TableData(Form form, String text) {
        this.form = form;
        this.text = text;
    }

    private static TableData readColumns(JsonParser parser) {
        TableData table = new TableData(Form.COLUMNS, "");
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            ColumnBuilder column = table.columns.computeIfAbsent(parser.currentName(), TableData::newColumn);
            if (parser.nextToken() != JsonToken.START_ARRAY) {
                throw Tokens.expected("a column, as an array", parser);
            }
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                readCell(parser, column);
            }
            if (table.columns.size() > 1 && column.size() != table.rowCount) {
                String first =
                        Suggestions.quote(table.columns.keySet().iterator().next());
                throw InvalidInputException.at(
                        "",
                        "this column has %d entries, but %s has %d; write null for a missing one"
                                .formatted(column.size(), first, table.rowCount));
            }
            table.rowCount = column.size();
        }
        return table;
    }

    private static TableData readRows(JsonParser parser) {
        TableData table = new TableData(Form.ROWS, "");
        long cells = 0;
        for (; parser.nextToken() != JsonToken.END_ARRAY; table.rowCount++) {
            if (!parser.hasToken(JsonToken.START_OBJECT)) {
                throw Tokens.expected("a row, as an object of values by column name", parser);
            }
            for (; parser.nextToken() != JsonToken.END_OBJECT; cells++) {
                ColumnBuilder column = table.columns.computeIfAbsent(parser.currentName(), TableData::newColumn);
                table.checkGaps(cells);
                table.fillGaps(column);
                parser.nextToken();
                readCell(parser, column);
            }
        }
        table.checkGaps(cells);
        table.columns.values().forEach(table::fillGaps);
        return table;
    }

    private static ColumnBuilder newColumn(String header) {
        return new ColumnBuilder(header, true);
    }

    private void checkGaps(long cells) {
        double gaps = (double) rowCount * columns.size() - cells;
        LimitException.check(gaps, GAPS_ALWAYS_ALLOWED + MOST_GAPS_PER_CELL * cells, "keys left out of rows", "");
    }

    private void fillGaps(ColumnBuilder column) {
        while (column.size() < rowCount) {
            column.add(Double.NaN);
        }
    }

    private static void readCell(JsonParser parser, ColumnBuilder column) {
        JsonToken token = parser.currentToken();
        if (token == null || !token.isScalarValue()) {
            throw Tokens.expected("a number, a text or null", parser);
        }
        if (token.isNumeric()) {
            column.add(parser.getDoubleValue());
        } else {
            column.add(token == JsonToken.VALUE_NULL ? "" : parser.getString());
        }
    }

    static final class Reader extends ValueDeserializer<TableData> {
        @Override
        public TableData deserialize(JsonParser parser, DeserializationContext context) {
            return switch (parser.currentToken()) {
                case START_OBJECT -> readColumns(parser);
                case START_ARRAY -> readRows(parser);
                case VALUE_STRING -> new TableData(Form.TEXT, parser.getString());
                default ->
                    throw Tokens.expected("a table: columns by name, an array of row objects, or CSV text", parser);
            };
        }
    }
}
