package io.extremum.problem.nlp;

import io.extremum.problem.formula.Constraints;
import io.extremum.problem.json.Formula;
import io.extremum.problem.json.Numbers;
import io.extremum.problem.scenario.Axis;
import io.extremum.problem.scenario.ScenarioDescription;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One case of a nonlinear program, or a grid of them. What it does not change stays as the request has it. */
public record NlpScenario(
        @Schema(description = NAME) @Nullable String name,
        @Schema(description = WEIGHT) @Nullable Formula weight,
        @Schema(description = CONSTANTS) @Nullable Map<String, Numbers> constants,
        @Schema(description = OVER) @Nullable Map<String, Axis> over,
        @Schema(description = DEFINITIONS) @Nullable Map<String, Formula> definitions,
        @Schema(description = MINIMIZE) @Nullable Formula minimize,
        @Schema(description = MAXIMIZE) @Nullable Formula maximize,
        @Schema(description = CONSTRAINTS) @Nullable Constraints constraints)
        implements ScenarioDescription {}
