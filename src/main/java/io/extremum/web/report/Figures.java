package io.extremum.web.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;

/**
 * As much of a report as a page shows.
 *
 * @param outcome what the status means for the user
 * @param omissions what was left out or thinned
 */
public record Figures(
        String outcome,
        String message,
        List<String> warnings,
        List<Fact> facts,
        List<Plot> plots,
        List<Preview> tables,
        List<String> omissions) {
    private static final int MOST_ROWS = 100;
    private static final int MOST_COLUMNS = 24;
    private static final int MOST_PLOTS = 24;
    private static final int MOST_SERIES = 48;
    private static final int MOST_TABLES = 40;

    public record Fact(String label, JsonNode value) {}

    /** The top left corner of a table. */
    public record Preview(
            String name,
            String title,
            int rowCount,
            int columnCount,
            List<String> headings,
            List<List<JsonNode>> rows) {}

    public static Figures of(Report report) {
        List<String> omissions = new ArrayList<>();
        List<Plot> plots = first(MOST_PLOTS, report.plots(), "plots", omissions).stream()
                .map(plot -> drawn(plot, omissions))
                .toList();
        List<Preview> tables = first(MOST_TABLES, report.tables(), "tables", omissions).stream()
                .map(Figures::preview)
                .toList();
        return new Figures(
                report.outcome(),
                report.message(),
                report.warnings(),
                report.facts(),
                plots,
                tables,
                omissions.stream().distinct().toList());
    }

    private static Plot drawn(Plot plot, List<String> omissions) {
        List<Series> shown = first(MOST_SERIES, plot.series(), "curves of " + plot.title(), omissions);
        if (shown.stream().anyMatch(series -> series.x().length > Series.MOST_POINTS)) {
            omissions.add("Long curves are thinned, keeping their peaks.");
        }
        return new Plot(
                plot.title(),
                plot.xLabel(),
                shown.stream().map(Series::forDrawing).toList());
    }

    private static <T> List<T> first(int most, List<T> all, String what, List<String> omissions) {
        if (all.size() > most) {
            omissions.add("The first %d of %d %s are shown.".formatted(most, all.size(), what));
        }
        return all.subList(0, Math.min(most, all.size()));
    }

    private static Preview preview(Table table) {
        List<Table.Column> columns =
                table.columns().stream().limit(MOST_COLUMNS).toList();
        List<List<JsonNode>> rows = IntStream.range(0, Math.min(MOST_ROWS, table.rowCount()))
                .mapToObj(row -> columns.stream()
                        .map(column -> shown(column.cell().apply(row)))
                        .toList())
                .toList();
        return new Preview(
                table.name(),
                table.title(),
                table.rowCount(),
                table.columns().size(),
                columns.stream().map(Table.Column::heading).toList(),
                rows);
    }

    private static JsonNode shown(JsonNode cell) {
        boolean filled = cell.isString() || cell.isBoolean() || Double.isFinite(Nodes.number(cell));
        return filled ? cell : JsonNodeFactory.instance.nullNode();
    }
}
