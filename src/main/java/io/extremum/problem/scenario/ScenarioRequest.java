package io.extremum.problem.scenario;

import io.extremum.engine.input.InvalidInputException;
import io.extremum.engine.nonlinear.scenario.Aggregate;
import io.extremum.problem.formula.Constraints;
import io.extremum.problem.json.Formula;
import io.extremum.problem.json.Numbers;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The fields with which a request asks for one design for many scenarios. */
public interface ScenarioRequest<D extends ScenarioDescription> {
    String SCENARIOS =
            "The cases that one design must serve. Unknowns are shared unless marked 'perScenario'. Default: none.";
    String AGGREGATE = "How the scenarios' weighted objectives make one. Default: weighted-sum.";
    String COUPLING =
            "Constraints over all scenarios, in shared unknowns and across(e), the unweighted sum of e over them. Default: none.";
    String SWEEP =
            "Further cases, written like scenarios, in which the finished design is only evaluated. Default: none.";

    @Nullable
    List<D> scenarios();

    @Nullable
    Aggregate aggregate();

    @Nullable
    Constraints coupling();

    @Nullable
    List<D> sweep();

    @Nullable
    Map<String, Numbers> constants();

    @Nullable
    Formula minimize();

    @Nullable
    Formula maximize();

    @Nullable
    Constraints constraints();

    default boolean hasScenarios() {
        return scenarios() != null;
    }

    /** For a record's constructor: refuses the fields that mean nothing without scenarios. */
    static void check(
            @Nullable List<?> scenarios,
            @Nullable Aggregate aggregate,
            @Nullable Constraints coupling,
            @Nullable List<?> sweep) {
        if (scenarios != null && scenarios.isEmpty()) {
            throw InvalidInputException.at("/scenarios", "at least one scenario is needed; or leave 'scenarios' out");
        }
        if (scenarios == null && (aggregate != null || coupling != null || sweep != null)) {
            throw InvalidInputException.at(
                    aggregate != null ? "/aggregate" : coupling != null ? "/coupling" : "/sweep",
                    "needs 'scenarios'; [{}] is one that changes nothing");
        }
    }
}
