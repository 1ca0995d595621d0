package io.extremum.problem.simulation;

import io.extremum.problem.dynamic.AlgebraicVariable;
import io.extremum.problem.dynamic.Control;
import io.extremum.problem.dynamic.DynamicRequest;
import io.extremum.problem.dynamic.Horizon;
import io.extremum.problem.dynamic.Observable;
import io.extremum.problem.dynamic.StateVariable;
import io.extremum.problem.formula.Formulas;
import io.extremum.problem.formula.Variable;
import io.extremum.problem.json.Formula;
import io.extremum.problem.json.Numbers;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A dynamic model and the times at which to report it. */
public record SimulationRequest(
        @Schema(description = STATES) Map<String, StateVariable> states,
        @Schema(description = ALGEBRAICS) @Nullable Map<String, AlgebraicVariable> algebraics,
        @Schema(description = PARAMETERS) @Nullable Map<String, Variable> parameters,
        @Schema(description = CONTROLS) @Nullable Map<String, Control> controls,
        @Schema(description = Formulas.CONSTANTS) @Nullable Map<String, Numbers> constants,

        @Schema(description = Formulas.DEFINITIONS) @Nullable
        Map<String, Formula> definitions,

        @Schema(description = HORIZON) @Nullable Horizon horizon,
        @Schema(description = OBSERVABLES) @Nullable Map<String, Observable> observables,

        @Schema(
                description =
                        "The times to report, ascending; they may repeat. Default: 101 even times over the horizon, or each of its steps.")
        double @Nullable [] times,

        @Schema(
                description =
                        "Parameters, constants and states (for their initial values) by which to differentiate. Default: none.")
        @Nullable
        List<String> sensitivities)
        implements DynamicRequest {}
