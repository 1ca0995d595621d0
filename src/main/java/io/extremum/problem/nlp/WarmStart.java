package io.extremum.problem.nlp;

import io.extremum.engine.input.InvalidInputException;
import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.nonlinear.model.NonlinearPoint;
import io.extremum.problem.EarlierJob;
import io.extremum.problem.formula.Layout;
import io.extremum.problem.formula.Unknowns;
import io.extremum.problem.json.Numbers;
import io.extremum.problem.scenario.Sharing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An earlier job's point and multipliers, matched to this problem by name and shape. */
record WarmStart(NonlinearPoint point, List<String> warnings) {

    /** The fields of an earlier result that matter here. */
    record Earlier(
            @Nullable Map<String, Numbers> variables,
            @Nullable Map<String, Numbers> duals,
            @Nullable Map<String, Numbers> reducedCosts,
            @Nullable Map<String, Earlier> scenarios) {}

    static WarmStart of(EarlierJob job, NamedModel named) {
        Earlier earlier = job.result(Earlier.class);
        double[] x = named.model().start().clone();
        List<String> unmatched = named.variables().fill(x, orEmpty(earlier.variables()));
        NonlinearPoint point = new NonlinearPoint(
                x,
                named.dualsByRow().apply(orEmpty(earlier.duals())),
                named.variables().toVector(orEmpty(earlier.reducedCosts())));
        return new WarmStart(point, warningsAbout(unmatched, named.variables()));
    }

    /** For each scenario, the request's variables; its own come from the earlier scenario of its name, if there is one. */
    static List<double[]> ofScenarios(EarlierJob job, ScenarioProblem problem, List<String> warnings) {
        Earlier earlier = job.result(Earlier.class);
        Map<String, Earlier> scenarios = Objects.requireNonNullElse(earlier.scenarios(), Map.of());
        Sharing sharing = problem.sharing();
        Unknowns unknowns = sharing.unknowns();
        double[] common = unknowns.start().clone();
        List<String> unmatched = new ArrayList<>(unknowns.layout().fill(common, orEmpty(earlier.variables())));
        List<double[]> starts = new ArrayList<>();
        for (Case each : problem.cases()) {
            double[] own = common.clone();
            Earlier namesake = scenarios.getOrDefault(each.setpoint().name(), earlier);
            unmatched.retainAll(unknowns.layout().fill(own, orEmpty(namesake.variables())));
            Arrays.stream(sharing.shared()).forEach(j -> own[j] = common[j]);
            Arrays.setAll(own, j -> Vectors.clamp(own[j], unknowns.lower()[j], unknowns.upper()[j]));
            starts.add(own);
        }
        warnings.addAll(warningsAbout(unmatched, unknowns.layout()));
        return starts;
    }

    /** Refuses a job that has nothing to offer. */
    private static List<String> warningsAbout(List<String> unmatched, Layout variables) {
        if (unmatched.size() == variables.blocks().size()) {
            throw InvalidInputException.at(
                    "/options/warmStart", "that job's result has no variable of the same name and size as one here");
        }
        return unmatched.isEmpty()
                ? List.of()
                : List.of("the warm start has no variable of the same name and size for " + Layout.list(unmatched)
                        + ", so 'start' applies there");
    }

    private static Map<String, Numbers> orEmpty(@Nullable Map<String, Numbers> named) {
        return Objects.requireNonNullElse(named, Map.of());
    }
}
