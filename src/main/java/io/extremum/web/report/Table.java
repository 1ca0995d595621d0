package io.extremum.web.report;

import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;

/**
 * A part of a result in rows and columns.
 *
 * @param name its name in the route of its CSV
 */
public record Table(String name, String title, int rowCount, List<Column> columns) {
    private static final Pattern FORMULA = Pattern.compile("[\\s\\p{Z}\\p{Cntrl}]*+[=+\\-@＝＋－＠']|[\\t\\r\\n]");

    /** A cell is a number, a text or a truth value, or else empty. */
    public record Column(String heading, IntFunction<JsonNode> cell) {

        static Column of(String heading, JsonNode array) {
            return new Column(heading, array::path);
        }

        static Column of(String heading, double[] values) {
            return new Column(heading, row -> JsonNodeFactory.instance.numberNode(values[row]));
        }

        static Column ofTexts(String heading, List<String> texts) {
            return new Column(heading, row -> Nodes.text(texts.get(row)));
        }

        static Column ofIndex(String heading) {
            return new Column(heading, JsonNodeFactory.instance::numberNode);
        }
    }

    /** RFC 4180, with every digit of every number. */
    public String toCsv() {
        StringBuilder csv = new StringBuilder();
        csv.append(line(columns.stream().map(column -> quoted(column.heading()))));
        for (int row = 0; row < rowCount; row++) {
            int at = row;
            csv.append(line(columns.stream().map(column -> written(column.cell().apply(at)))));
        }
        return csv.toString();
    }

    private static String line(Stream<String> cells) {
        return cells.collect(Collectors.joining(",", "", "\r\n"));
    }

    private static String written(JsonNode cell) {
        if (cell.isString()) {
            return quoted(cell.stringValue());
        }
        return cell.isBoolean() || Double.isFinite(Nodes.number(cell)) ? cell.asString() : "";
    }

    /** A spreadsheet runs a cell that opens like a formula, even a quoted one, unless an apostrophe comes first. */
    private static String quoted(String text) {
        return (FORMULA.matcher(text).lookingAt() ? "\"'" : "\"") + text.replace("\"", "\"\"") + "\"";
    }
}
