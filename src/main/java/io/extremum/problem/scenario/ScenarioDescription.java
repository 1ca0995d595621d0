package io.extremum.problem.scenario;

import io.extremum.problem.formula.Constraints;
import io.extremum.problem.json.Formula;
import io.extremum.problem.json.Numbers;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The fields that an entry of {@code scenarios} or {@code sweep} has in every kind. */
public interface ScenarioDescription {
    String NAME =
            "Its name in the result; generated ones are NAME-0, NAME-1 and so on. Default: scenario0, scenario1, …; in a sweep, sweep0, ….";
    String WEIGHT =
            "The factor on its objective: a number or an expression in its constants, not below 0. Weights are not normalised. Default: 1.";
    String CONSTANTS = "Other values for the request's constants. Default: none.";
    String OVER =
            "Makes one scenario for each value of a constant, or for each point of the grid of several. Default: one scenario.";
    String DEFINITIONS = "Other or further definitions. Default: none.";
    String MINIMIZE = "What to make small here, in place of the request's objective. Default: the request's.";
    String MAXIMIZE = "What to make large here, in place of the request's objective. Default: the request's.";
    String CONSTRAINTS = "The constraints here, in place of all of the request's. Default: the request's.";

    @Nullable
    String name();

    @Nullable
    Formula weight();

    @Nullable
    Map<String, Numbers> constants();

    @Nullable
    Map<String, Axis> over();

    @Nullable
    Map<String, Formula> definitions();

    @Nullable
    Formula minimize();

    @Nullable
    Formula maximize();

    @Nullable
    Constraints constraints();

    default boolean hasObjective() {
        return minimize() != null || maximize() != null;
    }
}
