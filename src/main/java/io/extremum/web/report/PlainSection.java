package io.extremum.web.report;

import io.extremum.web.report.Table.Column;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.MissingNode;

/** Shows any field by its shape alone, so that a new field needs no code here. */
final class PlainSection {
    private static final int MOST_FIELDS_OF_A_ROW = 200;

    private PlainSection() {}

    static void addTo(Draft draft) {
        draft.take("residuals")
                .forEachEntry(
                        (name, value) -> draft.facts.add(new Figures.Fact(Nodes.words(name) + " residual", value)));
        int residuals = draft.facts.size();
        for (String field : draft.fieldsLeft()) {
            JsonNode value = draft.take(field);
            if (value.isContainer()) {
                add(draft, Nodes.kebabCase(field), Nodes.words(field), value);
            } else if (!value.isNull()) {
                draft.facts.add(draft.facts.size() - residuals, new Figures.Fact(Nodes.words(field), value));
            }
        }
    }

    static void add(Draft draft, String name, String title, JsonNode value) {
        List<JsonNode> parts = value.valueStream().toList();
        if (parts.isEmpty()) {
            return;
        }
        int length = parts.get(0).size();
        boolean even = parts.stream().allMatch(part -> Nodes.isVector(part) && part.size() == length);
        if (even && value.isObject()) {
            Stream<Column> own = value.propertyStream().map(field -> Column.of(field.getKey(), field.getValue()));
            draft.table(
                    name,
                    title,
                    length,
                    Stream.concat(Stream.of(Column.ofIndex("index")), own).toList());
        } else if (even) {
            Stream<Column> own = IntStream.range(0, length)
                    .mapToObj(j -> new Column(
                            Integer.toString(j), row -> value.path(row).path(j)));
            draft.table(
                    name,
                    title,
                    parts.size(),
                    Stream.concat(Stream.of(Column.ofIndex("row")), own).toList());
        } else if (!parts.stream().allMatch(JsonNode::isObject) || !addRows(draft, name, title, value)) {
            Map<String, JsonNode> leaves = Nodes.leaves(value);
            List<JsonNode> values = List.copyOf(leaves.values());
            draft.table(
                    name,
                    title,
                    values.size(),
                    List.of(Column.ofTexts("name", List.copyOf(leaves.keySet())), new Column("value", values::get)));
        }
    }

    /** A row for each object, unless that would take too many columns. */
    private static boolean addRows(Draft draft, String name, String title, JsonNode objects) {
        List<Map<String, JsonNode>> rows =
                objects.valueStream().map(Nodes::leaves).toList();
        List<Column> columns = rows.stream()
                .flatMap(row -> row.keySet().stream())
                .distinct()
                .limit(MOST_FIELDS_OF_A_ROW + 1)
                .map(field -> new Column(field, row -> rows.get(row).getOrDefault(field, MissingNode.getInstance())))
                .toList();
        if (columns.size() > MOST_FIELDS_OF_A_ROW) {
            return false;
        }
        Column key = objects.isObject()
                ? Column.ofTexts("name", List.copyOf(objects.propertyNames()))
                : Column.ofIndex("index");
        draft.table(
                name,
                title,
                rows.size(),
                Stream.concat(Stream.of(key), columns.stream()).toList());
        return true;
    }
}
