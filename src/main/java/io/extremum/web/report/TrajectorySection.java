package io.extremum.web.report;

import io.extremum.web.report.Series.Style;
import io.extremum.web.report.Table.Column;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** Courses over time: a plot for each state or control with its bounds, and several runs laid over each other. */
final class TrajectorySection {
    private static final String TIME = "t";
    private static final int MOST_BOUNDS = 6;
    private static final Pattern INDEX = Pattern.compile("\\[(\\d+)]");

    /**
     * One scenario's or experiment's course.
     *
     * @param name empty if there is only one
     * @param marks by column, what is drawn with its curve and in its colour
     */
    record Run(String name, JsonNode columns, Map<String, List<Series>> marks) {
        Run(String name, JsonNode columns) {
            this(name, columns, new HashMap<>());
        }

        void mark(String column, String label, Style style, double[] t, double[] values) {
            marks.computeIfAbsent(column, key -> new ArrayList<>())
                    .add(new Series((name + " " + label).strip(), style, 0, t, values));
        }

        /** A column at some times, by a straight line between its own. */
        double[] at(String column, double[] times) {
            double[] t = Nodes.numbers(columns.path(TIME));
            JsonNode values = columns.path(column);
            return Arrays.stream(times)
                    .map(time -> {
                        int k = Arrays.binarySearch(t, time);
                        int after = -k - 1;
                        if (k >= 0 || after == 0 || after == t.length) {
                            return Nodes.number(values.path(k));
                        }
                        double share = (time - t[after - 1]) / (t[after] - t[after - 1]);
                        return (1 - share) * Nodes.number(values.path(after - 1))
                                + share * Nodes.number(values.path(after));
                    })
                    .toArray();
        }
    }

    private TrajectorySection() {}

    static void addTo(Draft draft) {
        if (!draft.peek("trajectory").has(TIME)) {
            return;
        }
        JsonNode trajectory = Nodes.columns(draft.take("trajectory"));
        if (!draft.peek("scenarios").isEmpty()) {
            return; // Each scenario repeats the shared controls.
        }
        add(draft, List.of(new Run("", trajectory)));
        JsonNode times = trajectory.path(TIME);
        addOverTime(draft, "costates", times, true);
        addOverTime(draft, "hamiltonian", times, false);
        addOverTime(draft, "pathDuals", times, false);
        addOverTime(draft, "sensitivities", times, true);
    }

    static void add(Draft draft, List<Run> runs) {
        addPlots(draft, runs);
        addTable(draft, "trajectory", runs);
    }

    /** The elements of an array share a plot. */
    static void addPlots(Draft draft, List<Run> runs) {
        Map<String, List<Series>> plots = new LinkedHashMap<>();
        Map<String, Integer> curves = new HashMap<>();
        DoubleStream.Builder times = DoubleStream.builder();
        for (Run run : runs) {
            double[] t = Nodes.numbers(run.columns().path(TIME));
            Arrays.stream(t).forEach(times);
            Nodes.without(run.columns(), TIME).forEachEntry((name, values) -> {
                String quantity = INDEX.matcher(name).replaceAll("");
                int colour = curves.merge(quantity, 1, Integer::sum) - 1;
                String label =
                        name.equals(quantity) && !run.name().isEmpty() ? run.name() : (run.name() + " " + name).strip();
                List<Series> series = plots.computeIfAbsent(quantity, key -> new ArrayList<>());
                series.add(new Series(label, styleOf(draft, quantity), colour, t, Nodes.numbers(values)));
                for (Series mark : run.marks().getOrDefault(name, List.of())) {
                    series.add(new Series(mark.label(), mark.style(), colour, mark.x(), mark.y()));
                }
            });
        }
        DoubleSummaryStatistics span = times.build().filter(Double::isFinite).summaryStatistics();
        double[] ends = {span.getMin(), span.getMax()};
        plots.forEach((quantity, series) -> {
            Stream<Series> bounds = boundsOf(draft.request(), quantity).stream()
                    .map(bound -> new Series("bound", Style.BOUND, 0, ends, new double[] {bound, bound}));
            draft.plot(quantity, TIME, Stream.concat(bounds, series.stream()).toList());
        });
    }

    /** All runs one below the other, with a column for each name that any of them has. */
    static void addTable(Draft draft, String tableName, List<Run> runs) {
        List<Run> runOfRow = new ArrayList<>();
        List<Integer> indexOfRow = new ArrayList<>();
        for (Run run : runs) {
            for (int i = 0; i < run.columns().path(TIME).size(); i++) {
                runOfRow.add(run);
                indexOfRow.add(i);
            }
        }
        List<Column> columns = new ArrayList<>();
        if (runs.stream().anyMatch(run -> !run.name().isEmpty())) {
            columns.add(new Column("run", row -> Nodes.text(runOfRow.get(row).name())));
        }
        Stream.concat(Stream.of(TIME), runs.stream().flatMap(run -> run.columns().propertyNames().stream()))
                .distinct()
                .forEach(name -> columns.add(new Column(
                        name, row -> runOfRow.get(row).columns().path(name).path(indexOfRow.get(row)))));
        draft.table(tableName, Nodes.words(tableName), runOfRow.size(), columns);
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
                .distinct()
                .limit(MOST_BOUNDS)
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
