package io.extremum.web.report;

import io.extremum.web.report.Series.Style;
import io.extremum.web.report.TrajectorySection.Run;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Scenarios laid over each other, and the sweeps of the finished design. */
final class ScenarioSection {
    private ScenarioSection() {}

    static void addTo(Draft draft) {
        JsonNode scenarios = draft.take("scenarios");
        ObjectNode summaries = JsonNodeFactory.instance.objectNode();
        List<Run> runs = new ArrayList<>();
        scenarios.forEachEntry((name, scenario) -> {
            summaries.set(name, Nodes.without(scenario, "trajectory", "costates", "hamiltonian", "pathDuals"));
            runs.add(new Run(name, scenario.path("trajectory")));
        });
        plotObjective(
                draft,
                "Objective by scenario",
                scenarios
                        .valueStream()
                        .map(scenario -> scenario.path("constants"))
                        .toList(),
                Nodes.numbers(scenarios, scenario -> scenario.path("objective")));
        PlainSection.add(draft, "scenarios", "Scenarios", summaries);
        if (runs.stream().anyMatch(run -> run.columns().has("t"))) {
            TrajectorySection.add(draft, runs);
        }
        int number = 0;
        for (Map.Entry<String, JsonNode> entry : draft.take("sweep").properties()) {
            addSweep(draft, number++ == 0 ? "sweep" : "sweep-" + number, "Sweep " + entry.getKey(), entry.getValue());
        }
    }

    private static void addSweep(Draft draft, String name, String title, JsonNode sweep) {
        ArrayNode points = JsonNodeFactory.instance.arrayNode();
        for (int k = 0; k < sweep.path("objective").size(); k++) {
            ObjectNode point = points.addObject();
            ObjectNode constants = point.putObject("constants");
            for (Map.Entry<String, JsonNode> constant : sweep.path("constants").properties()) {
                constants.set(constant.getKey(), constant.getValue().path(k));
            }
            for (String field : List.of("objective", "status", "own")) {
                point.set(field, sweep.path(field).path(k));
            }
        }
        plotObjective(
                draft,
                title,
                points.valueStream().map(point -> point.path("constants")).toList(),
                Nodes.numbers(sweep.path("objective")));
        PlainSection.add(draft, name, title, points);
    }

    /** Over the constant that varies, if it is the only one; else in the order given. */
    private static void plotObjective(Draft draft, String title, List<JsonNode> constants, double[] objective) {
        List<String> names = constants.stream()
                .flatMap(each -> each.propertyNames().stream())
                .distinct()
                .toList();
        if (names.size() == 1 && constants.stream().noneMatch(JsonNode::isEmpty)) {
            double[] x = constants.stream()
                    .mapToDouble(each -> Nodes.number(each.path(names.get(0))))
                    .toArray();
            draft.plot(title, names.get(0), List.of(new Series("objective", Style.POINTS, 0, x, objective)));
        } else {
            draft.plot(
                    title,
                    "index",
                    List.of(new Series("objective", Style.STEMS, 0, Nodes.indices(objective.length), objective)));
        }
    }
}
