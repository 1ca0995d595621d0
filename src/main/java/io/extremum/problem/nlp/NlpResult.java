package io.extremum.problem.nlp;

import io.extremum.problem.json.Numbers;
import io.extremum.problem.scenario.SweepResult;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the kind {@code nlp} adds to a result. */
public record NlpResult(
        @Schema(
                description =
                        "The point by name, in the shapes of the request; for a file, the array 'x'; with scenarios, the shared variables.")
        Map<String, Numbers> variables,

        @Schema(
                description =
                        "For each constraint, the objective's rate of change as its right-hand side is raised; an array for a family. For a file, the array 'rows'.")
        Map<String, Numbers> duals,

        @Schema(
                description =
                        "The objective's rate of change as each variable's active bound is raised, shaped like 'variables'.")
        Map<String, Numbers> reducedCosts,

        @Schema(description = "With several starts: the distinct local optima, best first.") @Nullable
        List<LocalOptimum> optima,

        @Schema(description = "With the option secondOrder: the second-order test at the answer.") @Nullable
        SecondOrderReport secondOrder,

        @Schema(description = "With scenarios: how each turned out, by name.") @Nullable
        Map<String, ScenarioResult> scenarios,

        @Schema(description = SweepResult.DESCRIPTION) @Nullable
        Map<String, SweepResult> sweep) {

    /** How one scenario turned out. */
    @Schema(name = "NlpScenarioResult")
    public record ScenarioResult(
            @Schema(description = "Its objective, unweighted.")
            double objective,

            @Schema(description = "Its weight.") double weight,

            @Schema(description = "If 'over' made it, the constants that it got from there.") @Nullable
            Map<String, Double> constants,

            @Schema(description = "All variables as it has them, the shared ones included.")
            Map<String, Numbers> variables,

            @Schema(
                    description =
                            "For each of its constraints, the aggregate's rate of change as the right-hand side is raised in this scenario alone.")
            Map<String, Numbers> duals,

            @Schema(description = "The same for the bounds of its own variables.")
            Map<String, Numbers> reducedCosts) {}

    /** One of the optima that several starts led to. */
    public record LocalOptimum(
            @Schema(description = "Its objective.") double objective,
            @Schema(description = "Its point, by name.") Map<String, Numbers> variables,

            @Schema(description = "How many starts ended here.")
            int starts) {}
}
