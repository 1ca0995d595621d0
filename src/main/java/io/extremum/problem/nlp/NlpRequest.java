package io.extremum.problem.nlp;

import io.extremum.engine.nonlinear.scenario.Aggregate;
import io.extremum.problem.formula.Constraints;
import io.extremum.problem.formula.FormulaRequest;
import io.extremum.problem.formula.Formulas;
import io.extremum.problem.formula.Variable;
import io.extremum.problem.json.Formula;
import io.extremum.problem.json.Numbers;
import io.extremum.problem.scenario.ScenarioRequest;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A nonlinear program in formulas. */
public record NlpRequest(
        @Schema(description = FormulaRequest.VARIABLES) Map<String, Variable> variables,
        @Schema(description = Formulas.CONSTANTS) @Nullable Map<String, Numbers> constants,

        @Schema(description = Formulas.DEFINITIONS) @Nullable
        Map<String, Formula> definitions,

        @Schema(description = FormulaRequest.MINIMIZE) @Nullable
        Formula minimize,

        @Schema(description = FormulaRequest.MAXIMIZE) @Nullable
        Formula maximize,

        @Schema(description = Formulas.CONSTRAINTS) @Nullable
        Constraints constraints,

        @Schema(description = SCENARIOS) @Nullable List<NlpScenario> scenarios,
        @Schema(description = AGGREGATE) @Nullable Aggregate aggregate,
        @Schema(description = COUPLING) @Nullable Constraints coupling,
        @Schema(description = SWEEP) @Nullable List<NlpScenario> sweep)
        implements FormulaRequest, ScenarioRequest<NlpScenario> {

    public NlpRequest {
        ScenarioRequest.check(scenarios, aggregate, coupling, sweep);
    }
}
