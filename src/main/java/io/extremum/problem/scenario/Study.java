package io.extremum.problem.scenario;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.extremum.engine.input.InvalidInputException;
import io.extremum.engine.input.Suggestions;
import io.extremum.engine.nonlinear.scenario.Aggregate;
import io.extremum.problem.formula.Constraints;
import io.extremum.problem.formula.Layout;
import io.extremum.problem.json.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The scenarios of a request, written out, and what joins them.
 *
 * @param maximize the sense that all scenarios have
 */
public record Study<D extends ScenarioDescription>(
        List<Setpoint<D>> scenarios,
        List<Setpoint<D>> sweep,
        Aggregate aggregate,
        boolean maximize,
        Constraints coupling,
        List<String> warnings) {

    static final String SWEEP = "/sweep";
    private static final int MOST_WARNINGS = 5;

    /** The request must have scenarios. */
    public static <D extends ScenarioDescription> Study<D> of(ScenarioRequest<D> request) {
        if (request.minimize() != null && request.maximize() != null) {
            throw InvalidInputException.at("/maximize", "give 'minimize' or 'maximize', not both");
        }
        Map<String, Numbers> constants = requireNonNullElse(request.constants(), Map.of());
        List<D> entries = requireNonNull(request.scenarios());
        List<Setpoint<D>> scenarios = Setpoints.of(entries, "/scenarios", "scenario", constants);
        List<Setpoint<D>> sweep =
                Setpoints.of(requireNonNullElse(request.sweep(), List.of()), SWEEP, "sweep", constants);
        for (Setpoint<D> point : sweep) {
            if (point.description().weight() != null) {
                throw InvalidInputException.at(
                        point.pointer() + "/weight", "a sweep adds nothing up, so it has no weights");
            }
        }
        Constraints common = requireNonNullElse(request.constraints(), Constraints.NONE);
        Constraints coupling = requireNonNullElse(request.coupling(), Constraints.NONE);
        for (String name : coupling.byName().keySet()) {
            if (common.byName().containsKey(name)) {
                throw InvalidInputException.at(
                        coupling.pointer("/coupling", name),
                        "one of the 'constraints' is also named " + Suggestions.quote(name)
                                + ", and 'duals' holds both; give each its own name");
            }
        }
        return new Study<>(
                scenarios,
                sweep,
                requireNonNullElse(request.aggregate(), Aggregate.WEIGHTED_SUM),
                senseOf(request, entries),
                coupling,
                droppedConstraints(common, entries));
    }

    public static void requireSomeWeight(double[] weights) {
        if (Arrays.stream(weights).allMatch(weight -> weight == 0)) {
            throw InvalidInputException.at("/scenarios", "every weight is 0; at least one must be above it");
        }
    }

    /**
     * The duals of the request's own constraints, each summed over the scenarios that keep them, and then the coupling's.
     * A family whose size differs between scenarios has no sum.
     */
    public Map<String, Numbers> totalDuals(List<Map<String, Numbers>> ofScenarios, Map<String, Numbers> ofCoupling) {
        Map<String, List<Numbers>> shares = new LinkedHashMap<>();
        IntStream.range(0, scenarios.size())
                .filter(k -> scenarios.get(k).description().constraints() == null)
                .forEach(k -> ofScenarios
                        .get(k)
                        .forEach((name, dual) -> shares.computeIfAbsent(name, unused -> new ArrayList<>())
                                .add(dual)));
        Map<String, Numbers> totals = new LinkedHashMap<>();
        shares.forEach((name, duals) -> {
            if (duals.stream().map(Numbers::shape).distinct().count() == 1) {
                double[] sums = new double[duals.get(0).values().length];
                Arrays.setAll(
                        sums,
                        i -> duals.stream()
                                .mapToDouble(dual -> dual.values()[i])
                                .sum());
                totals.put(name, new Numbers(duals.get(0).shape(), sums));
            }
        });
        totals.putAll(ofCoupling);
        return totals;
    }

    private static boolean senseOf(ScenarioRequest<?> request, List<? extends ScenarioDescription> entries) {
        boolean isSettled = request.minimize() != null || request.maximize() != null;
        boolean maximize = request.maximize() != null;
        for (int k = 0; k < entries.size(); k++) {
            if (entries.get(k).hasObjective()) {
                boolean own = entries.get(k).maximize() != null;
                if (isSettled && own != maximize) {
                    throw InvalidInputException.at(
                            "/scenarios/" + k + (own ? "/maximize" : "/minimize"),
                            "all objectives must have one sense; write '%s' and negate this one"
                                    .formatted(own ? "minimize" : "maximize"));
                }
                isSettled = true;
                maximize = own;
            }
        }
        return maximize;
    }

    private static List<String> droppedConstraints(Constraints common, List<? extends ScenarioDescription> entries) {
        List<String> warnings = new ArrayList<>();
        for (int k = 0; k < entries.size() && warnings.size() < MOST_WARNINGS; k++) {
            Constraints own = requireNonNullElse(entries.get(k).constraints(), common);
            List<String> dropped = common.byName().keySet().stream()
                    .filter(name -> !own.byName().containsKey(name))
                    .toList();
            if (!dropped.isEmpty()) {
                warnings.add("the scenario %s replaces all constraints, and so goes without %s"
                        .formatted(
                                Suggestions.quote(
                                        requireNonNullElse(entries.get(k).name(), "scenario" + k)),
                                Layout.list(dropped)));
            }
        }
        return warnings;
    }
}
