package io.extremum.web.report;

import io.extremum.web.report.Series.Style;
import io.extremum.web.report.Table.Column;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;

/** Pareto fronts, mixed strategies, and the values and policies of dynamic programming. */
final class DecisionSection {
    private DecisionSection() {}

    static void addTo(Draft draft) {
        addFront(draft, draft.peek("front"));
        for (String field : List.of("rowStrategy", "columnStrategy")) {
            double[] chances = Nodes.numbers(draft.take(field));
            draft.plot(
                    Nodes.words(field),
                    "index",
                    List.of(new Series("probability", Style.STEMS, 0, Nodes.indices(chances.length), chances)));
            draft.table(
                    Nodes.kebabCase(field),
                    Nodes.words(field),
                    chances.length,
                    List.of(Column.ofIndex("index"), Column.of("probability", chances)));
        }
        for (String field : List.of("nodes", "states")) {
            double[] values = Nodes.numbers(draft.peek(field), each -> each.path("value"));
            draft.plot(
                    "Value of the " + field,
                    "index",
                    List.of(new Series("value", Style.STEMS, 0, Nodes.indices(values.length), values)));
        }
        if (!draft.peek("grid").isEmpty() && !draft.peek("values").isEmpty()) {
            addGrid(draft, draft.take("grid"));
        }
    }

    /** Only points are drawn, since a front may have gaps. */
    private static void addFront(Draft draft, JsonNode front) {
        List<String> names = List.copyOf(front.path(0).path("objectives").propertyNames());
        Function<String, double[]> values =
                name -> Nodes.numbers(front, point -> point.path("objectives").path(name));
        names.stream()
                .skip(1)
                .forEach(name -> draft.plot(
                        "Pareto front: " + name,
                        names.get(0),
                        List.of(new Series(name, Style.POINTS, 0, values.apply(names.get(0)), values.apply(name)))));
    }

    /** One row for each grid point at each step. Over a single state, the first step is also drawn. */
    private static void addGrid(Draft draft, JsonNode grid) {
        List<Map.Entry<String, JsonNode>> byPoint = new ArrayList<>(List.of(Map.entry("value", draft.take("values"))));
        byPoint.addAll(draft.take("policy").properties());
        boolean stepped = draft.peek("values").path(0).isArray();
        int points = grid.valueStream().mapToInt(JsonNode::size).reduce(1, Math::multiplyExact);
        List<Column> columns = new ArrayList<>();
        if (stepped) {
            columns.add(new Column("step", row -> JsonNodeFactory.instance.numberNode(row / points)));
        }
        int remaining = points;
        for (Map.Entry<String, JsonNode> axis : grid.properties()) {
            remaining /= axis.getValue().size();
            int stride = remaining;
            columns.add(new Column(
                    axis.getKey(),
                    row -> axis.getValue().path(row / stride % axis.getValue().size())));
        }
        for (Map.Entry<String, JsonNode> field : byPoint) {
            IntFunction<JsonNode> atStep = step -> stepped ? field.getValue().path(step) : field.getValue();
            columns.add(
                    new Column(field.getKey(), row -> atStep.apply(row / points).path(row % points)));
            if (grid.size() == 1) {
                grid.forEachEntry((state, axis) -> draft.plot(
                        field.getKey() + " by state" + (stepped ? ", at step 0" : ""),
                        state,
                        List.of(new Series(
                                field.getKey(),
                                Style.POINTS,
                                0,
                                Nodes.numbers(axis),
                                Nodes.numbers(atStep.apply(0))))));
            }
        }
        draft.table(
                "policy",
                "Values and policy",
                points * (stepped ? draft.peek("values").size() : 1),
                columns);
    }
}
