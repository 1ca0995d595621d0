package io.extremum.problem.controller;

import io.extremum.problem.dynamic.AlgebraicVariable;
import io.extremum.problem.dynamic.Control;
import io.extremum.problem.dynamic.DynamicRequest;
import io.extremum.problem.dynamic.Horizon;
import io.extremum.problem.dynamic.Observable;
import io.extremum.problem.dynamic.StateVariable;
import io.extremum.problem.formula.Constraints;
import io.extremum.problem.formula.FormulaRequest;
import io.extremum.problem.formula.Formulas;
import io.extremum.problem.formula.Variable;
import io.extremum.problem.json.Formula;
import io.extremum.problem.json.Numbers;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An optimal control problem of one stage, and how its horizon moves. */
public record ControllerRequest(
        @Schema(description = STATES) Map<String, StateVariable> states,
        @Schema(description = ALGEBRAICS) @Nullable Map<String, AlgebraicVariable> algebraics,

        @Schema(description = "Quantities that stay at their 'value' until a step changes them. Default: none.")
        @Nullable
        Map<String, Variable> parameters,

        @Schema(description = "The inputs by name: to be chosen, or known from 'value' or from 'times' and 'values'.")
        Map<String, Control> controls,

        @Schema(description = Formulas.CONSTANTS) @Nullable Map<String, Numbers> constants,

        @Schema(description = Formulas.DEFINITIONS) @Nullable
        Map<String, Formula> definitions,

        @Schema(description = "The first horizon, with a fixed 'end', or 'steps'.")
        Horizon horizon,

        @Schema(description = "Checked, so that a model can be sent unchanged, but not used. Default: none.") @Nullable
        Map<String, Observable> observables,

        @Schema(
                description =
                        "What to make small: a weighted sum of integral(e), total(e) and final(e). Default: nothing.")
        @Nullable
        Formula minimize,

        @Schema(description = FormulaRequest.MAXIMIZE) @Nullable
        Formula maximize,

        @Schema(
                description =
                        "Constraints along the path or on final(e), by name or as an array. They are soft, unless they bound one control. Default: none.")
        @Nullable
        Constraints constraints,

        @Schema(description = "Whether the horizon keeps its length or its end. Default: receding.") @Nullable
        Mode mode,

        @Schema(description = "The grid, and how to iterate. Default: each option's.") @Nullable
        ControllerOptions options)
        implements DynamicRequest {

    ControllerOptions optionsOrDefaults() {
        return options == null ? ControllerOptions.DEFAULTS : options;
    }
}
