package io.extremum.web.report;

import io.extremum.web.report.Series.Style;
import io.extremum.web.report.Table.Column;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** Courses over time: a plot for each state or control with its bounds, and several runs laid over each other. */
final class TrajectorySection {
    private static final String TIME = "t";
    private static final Pattern INDEX = Pattern.compile("\\[(\\d+)]");

    /** One scenario's or experiment's {@code trajectory}; the name is empty if there is only one. */
    record Run(String name, JsonNode trajectory) {}

    private TrajectorySection() {}

    static void addTo(Draft draft) {
        if (!draft.peek("trajectory").has(TIME)) {
            return;
        }
        JsonNode trajectory = draft.take("trajectory");
        List<Run> runs = List.of(new Run("", trajectory));
        seriesByQuantity(draft, runs).forEach((quantity, series) -> draft.plot(quantity, TIME, series));
        addTable(draft, runs);
        JsonNode times = trajectory.path(TIME);
        addOverTime(draft, "costates", times, true);
        addOverTime(draft, "hamiltonian", times, false);
        addOverTime(draft, "pathDuals", times, false);
        addOverTime(draft, "sensitivities", times, true);
    }

    /** The elements of an array share a plot. */
    static Map<String, List<Series>> seriesByQuantity(Draft draft, List<Run> runs) {
        Map<String, List<Series>> plots = new LinkedHashMap<>();
        Map<String, Set<Double>> bounds = new HashMap<>();
        DoubleStream.Builder times = DoubleStream.builder();
        for (Run run : runs) {
            double[] t = Nodes.numbers(run.trajectory().path(TIME));
            Arrays.stream(t).forEach(times);
            run.trajectory().forEachEntry((name, values) -> {
                if (!name.equals(TIME)) {
                    String quantity = INDEX.matcher(name).replaceAll("");
                    List<Series> series = plots.computeIfAbsent(quantity, key -> new ArrayList<>());
                    String label =
                            run.name().isEmpty() ? name : name.equals(quantity) ? run.name() : run.name() + " " + name;
                    series.add(new Series(label, styleOf(draft, quantity), series.size(), t, Nodes.numbers(values)));
                    bounds.computeIfAbsent(quantity, key -> new TreeSet<>())
                            .addAll(boundsOf(draft.request(), quantity));
                }
            });
        }
        double[] span = times.build().toArray();
        plots.forEach((quantity, series) -> series.addAll(bounds.getOrDefault(quantity, Set.of()).stream()
                .map(bound -> Series.level("bound", bound, span))
                .toList()));
        return plots;
    }

    /** All runs one below the other, with a column for each name that any of them has. */
    static void addTable(Draft draft, List<Run> runs) {
        List<Run> runOfRow = new ArrayList<>();
        List<Integer> indexOfRow = new ArrayList<>();
        for (Run run : runs) {
            for (int i = 0; i < run.trajectory().path(TIME).size(); i++) {
                runOfRow.add(run);
                indexOfRow.add(i);
            }
        }
        List<Column> columns = new ArrayList<>();
        if (runs.stream().anyMatch(run -> !run.name().isEmpty())) {
            columns.add(new Column("run", row -> Nodes.text(runOfRow.get(row).name())));
        }
        Stream.concat(Stream.of(TIME), runs.stream().flatMap(run -> run.trajectory().propertyNames().stream()))
                .distinct()
                .forEach(name -> columns.add(new Column(
                        name, row -> runOfRow.get(row).trajectory().path(name).path(indexOfRow.get(row)))));
        draft.table("trajectory", "Trajectory", runOfRow.size(), columns);
    }

    private static Style styleOf(Draft draft, String quantity) {
        JsonNode control = draft.request().path("controls").path(quantity);
        if (!control.isObject() || control.hasNonNull("value")) {
            return Style.LINE;
        }
        boolean held = control.hasNonNull("times") || control.hasNonNull("levels");
        return held || draft.peek("interpolation").asString("constant").equals("constant") ? Style.STEPS : Style.LINE;
    }

    private static List<Double> boundsOf(JsonNode request, String quantity) {
        return Stream.of("states", "controls", "algebraics")
                .map(group -> request.path(group).path(quantity))
                .flatMap(declared -> Stream.of(declared.path("lower"), declared.path("upper")))
                .flatMap(bound -> Nodes.leaves(bound).values().stream())
                .map(Nodes::number)
                .filter(bound -> Math.abs(bound) < 1e20)
                .toList();
    }

    /** A field whose arrays, at any depth, run over the trajectory's times. */
    private static void addOverTime(Draft draft, String field, JsonNode times, boolean plotted) {
        Map<String, JsonNode> arrays = new LinkedHashMap<>();
        collectArrays(draft.peek(field), draft.peek(field).isArray() ? field : "", arrays);
        if (arrays.isEmpty() || arrays.values().stream().anyMatch(array -> array.size() != times.size())) {
            return;
        }
        draft.take(field);
        double[] t = Nodes.numbers(times);
        List<Column> columns = new ArrayList<>(List.of(Column.of(TIME, times)));
        List<Series> series = new ArrayList<>();
        arrays.forEach((name, values) -> {
            columns.add(Column.of(name, values));
            series.add(new Series(name, Style.LINE, series.size(), t, Nodes.numbers(values)));
        });
        draft.table(Nodes.kebabCase(field), Nodes.words(field), t.length, columns);
        if (plotted) {
            draft.plot(Nodes.words(field), TIME, series);
        }
    }

    private static void collectArrays(JsonNode node, String name, Map<String, JsonNode> arrays) {
        if (node.isArray()) {
            arrays.put(name, node);
        }
        node.forEachEntry(
                (field, value) -> collectArrays(value, name.isEmpty() ? field : name + " by " + field, arrays));
    }
}
