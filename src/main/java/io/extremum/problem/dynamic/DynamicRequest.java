package io.extremum.problem.dynamic;

import io.extremum.problem.formula.Variable;
import io.extremum.problem.json.Formula;
import io.extremum.problem.json.Numbers;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The fields with which every dynamic kind describes its model. The constants are their OpenAPI descriptions. */
public interface DynamicRequest {
    String STATES = "The states by name, each with its 'rate' or, in discrete time, its 'next' value.";
    String ALGEBRAICS = "Variables that equations determine at each instant, by name. Default: none.";
    String PARAMETERS = "Quantities that are constant in time, by name, written like variables. Default: none.";
    String CONTROLS =
            "The inputs by name: to be chosen, or known from 'value' or from 'times' and 'values'. Default: none.";
    String HORIZON = "The stretch of time. Default: from 0.";
    String OBSERVABLES = "Quantities that can be measured, by name. Default: none.";

    @Nullable
    Map<String, StateVariable> states();

    @Nullable
    Map<String, AlgebraicVariable> algebraics();

    @Nullable
    Map<String, Variable> parameters();

    @Nullable
    Map<String, Control> controls();

    @Nullable
    Map<String, Numbers> constants();

    @Nullable
    Map<String, Formula> definitions();

    @Nullable
    Horizon horizon();

    @Nullable
    Map<String, Observable> observables();
}
