package io.extremum.web.report;

import io.extremum.web.report.Series.Style;
import io.extremum.web.report.Table.Column;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.MissingNode;

/** The unknowns and the constraints, each in one row with all that the result says about it. */
final class SolutionSection {
    private static final int SHORTEST_PLOTTED_ARRAY = 5;

    private SolutionSection() {}

    static void addTo(Draft draft) {
        JsonNode unknowns = draft.take(draft.peek("variables").isEmpty() ? "parameters" : "variables");
        addUnknowns(draft, unknowns);
        addConstraints(draft);
        JsonNode breakpoints = draft.peek("parametric").path("breakpoints");
        double[] t = Nodes.numbers(breakpoints, at -> at.path("t"));
        double[] objective = Nodes.numbers(breakpoints, at -> at.path("objective"));
        draft.plot(
                "The optimum as the parameter moves",
                "t",
                List.of(
                        new Series("objective", Style.LINE, 0, t, objective),
                        new Series("breakpoints", Style.POINTS, 0, t, objective)));
    }

    private static void addUnknowns(Draft draft, JsonNode unknowns) {
        Map<String, JsonNode> values = Nodes.leaves(unknowns);
        Map<String, JsonNode> errors = Nodes.leaves(draft.take("standardErrors"));
        List<String> names = List.copyOf((values.isEmpty() ? errors : values).keySet());
        if (names.isEmpty()) {
            return;
        }
        Map<String, JsonNode> intervals = Nodes.leaves(draft.take("confidenceIntervals"));
        List<Column> columns = new ArrayList<>(List.of(Column.ofTexts("name", names)));
        addColumn(columns, "value", names, values, "");
        addColumn(columns, "reduced cost", names, Nodes.leaves(draft.take("reducedCosts")), "");
        addColumn(columns, "standard error", names, errors, "");
        addColumn(columns, "relative", names, Nodes.leaves(draft.take("relativeStandardErrors")), "");
        addColumn(columns, "before", names, Nodes.leaves(draft.take("standardErrorsBefore")), "");
        addColumn(columns, "confidence low", names, intervals, "[0]");
        addColumn(columns, "confidence high", names, intervals, "[1]");
        Map<String, JsonNode> profiles = Nodes.leaves(draft.take("profileIntervals"));
        addColumn(columns, "profile low", names, profiles, "[0]");
        addColumn(columns, "profile high", names, profiles, "[1]");
        String name = values.isEmpty() ? "uncertainty" : "solution";
        draft.table(name, Nodes.words(name), names.size(), columns);
        addBetweenUnknowns(draft, "covariance", names);
        addBetweenUnknowns(draft, "correlation", names);
        unknowns.forEachEntry((array, value) -> {
            if (value.size() >= SHORTEST_PLOTTED_ARRAY && Nodes.isVector(value)) {
                Series entries = new Series(array, Style.POINTS, 0, Nodes.indices(value.size()), Nodes.numbers(value));
                draft.plot(array, "index", List.of(entries));
            }
        });
    }

    private static void addBetweenUnknowns(Draft draft, String field, List<String> names) {
        if (draft.peek(field).size() == names.size()) {
            JsonNode matrix = draft.take(field);
            Stream<Column> own = IntStream.range(0, names.size())
                    .mapToObj(j ->
                            new Column(names.get(j), row -> matrix.path(row).path(j)));
            draft.table(
                    field,
                    Nodes.words(field),
                    names.size(),
                    Stream.concat(Stream.of(Column.ofTexts("name", names)), own).toList());
        }
    }

    private static void addConstraints(Draft draft) {
        Map<String, JsonNode> activities = Nodes.leaves(draft.take("activities"));
        Map<String, JsonNode> duals = Nodes.leaves(draft.take("duals"));
        List<String> names = List.copyOf((activities.isEmpty() ? duals : activities).keySet());
        List<Column> columns = new ArrayList<>(List.of(Column.ofTexts("name", names)));
        addColumn(columns, "activity", names, activities, "");
        addColumn(columns, "slack", names, Nodes.leaves(draft.take("slacks")), "");
        addColumn(columns, "dual", names, duals, "");
        draft.table("constraints", "Constraints", names.size(), columns);
    }

    private static void addColumn(
            List<Column> columns, String heading, List<String> names, Map<String, JsonNode> values, String suffix) {
        if (!values.isEmpty()) {
            columns.add(new Column(
                    heading, row -> values.getOrDefault(names.get(row) + suffix, MissingNode.getInstance())));
        }
    }
}
