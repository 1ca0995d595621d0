package io.extremum.web.report;

import io.extremum.web.report.Series.Style;
import io.extremum.web.report.TrajectorySection.Run;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.MissingNode;
import tools.jackson.databind.node.ObjectNode;

/** Where and when to measure: a design's points, or the sampling times on each planned course. */
final class DesignSection {
    private DesignSection() {}

    static void addTo(Draft draft) {
        addPoints(draft, draft.take("design"));
        if (draft.peek("experiments").path(0).has("samples")) {
            addPlan(draft, draft.take("experiments"));
        }
    }

    private static void addPoints(Draft draft, JsonNode design) {
        List<Map<String, JsonNode>> points = design.valueStream()
                .map(each -> Nodes.leaves(each.path("point")))
                .toList();
        List<String> factors =
                points.isEmpty() ? List.of() : List.copyOf(points.get(0).keySet());
        Function<String, double[]> settings = factor -> points.stream()
                .mapToDouble(point -> Nodes.number(point.getOrDefault(factor, MissingNode.getInstance())))
                .toArray();
        String share = design.path(0).has("count") ? "count" : "weight";
        double[] shares = Nodes.numbers(design, each -> each.path(share));
        for (String factor : factors) {
            double[] x = settings.apply(factor);
            Map<Double, Double> sums = new TreeMap<>();
            IntStream.range(0, x.length).forEach(i -> sums.merge(x[i], shares[i], Double::sum));
            draft.plot(
                    "Design points by " + factor,
                    factor,
                    List.of(new Series(share, Style.STEMS, 0, unboxed(sums.keySet()), unboxed(sums.values()))));
        }
        if (factors.size() > 1) {
            draft.plot(
                    "Design points",
                    factors.get(0),
                    List.of(new Series(
                            factors.get(1),
                            Style.POINTS,
                            0,
                            settings.apply(factors.get(0)),
                            settings.apply(factors.get(1)))));
        }
        PlainSection.add(draft, "design", "Design", design);
    }

    private static void addPlan(Draft draft, JsonNode experiments) {
        List<Run> runs = new ArrayList<>();
        ObjectNode settings = JsonNodeFactory.instance.objectNode();
        ArrayNode samples = JsonNodeFactory.instance.arrayNode();
        for (JsonNode experiment : experiments) {
            String name = "experiment " + runs.size();
            Run run = new Run(experiments.size() == 1 ? "" : name, experiment.path("trajectory"));
            experiment.path("samples").forEachEntry((observable, times) -> {
                double[] t = Nodes.numbers(times);
                run.mark(observable, "samples", Style.POINTS, t, run.at(observable, t));
                times.forEach(time -> samples.addObject()
                        .put("run", name)
                        .put("observable", observable)
                        .set("t", time));
            });
            runs.add(run);
            ObjectNode own = Nodes.without(experiment, "samples", "trajectory");
            if (!Nodes.leaves(own).isEmpty()) {
                settings.set(name, own);
            }
        }
        PlainSection.add(draft, "samples", "Samples", samples);
        PlainSection.add(draft, "settings", "Settings", settings);
        TrajectorySection.add(draft, runs);
    }

    private static double[] unboxed(Collection<Double> values) {
        return values.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
