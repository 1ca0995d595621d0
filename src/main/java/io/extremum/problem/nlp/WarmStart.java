package io.extremum.problem.nlp;

import io.extremum.engine.input.InvalidInputException;
import io.extremum.engine.nonlinear.model.NonlinearPoint;
import io.extremum.problem.EarlierJob;
import io.extremum.problem.formula.Layout;
import io.extremum.problem.json.Numbers;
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
            @Nullable Map<String, Numbers> reducedCosts) {}

    static WarmStart of(EarlierJob job, NamedModel named) {
        Earlier earlier = job.result(Earlier.class);
        double[] x = named.model().start().clone();
        List<String> unmatched = named.variables().fill(x, orEmpty(earlier.variables()));
        if (unmatched.size() == named.variables().blocks().size()) {
            throw InvalidInputException.at(
                    "/options/warmStart", "that job's result has no variable of the same name and size as one here");
        }
        NonlinearPoint point = new NonlinearPoint(
                x,
                named.dualsByRow().apply(orEmpty(earlier.duals())),
                named.variables().toVector(orEmpty(earlier.reducedCosts())));
        return new WarmStart(
                point,
                unmatched.isEmpty()
                        ? List.of()
                        : List.of("the warm start has no variable of the same name and size for "
                                + Layout.list(unmatched) + ", so 'start' applies there"));
    }

    private static Map<String, Numbers> orEmpty(@Nullable Map<String, Numbers> named) {
        return Objects.requireNonNullElse(named, Map.of());
    }
}
