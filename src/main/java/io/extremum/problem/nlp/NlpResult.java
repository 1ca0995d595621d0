package io.extremum.problem.nlp;

import io.extremum.problem.json.Numbers;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the kind {@code nlp} adds to a result. */
public record NlpResult(
        @Schema(description = "The point by name, in the shapes of the request; for a file, the array 'x'.")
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
        SecondOrderReport secondOrder) {

    NlpResult with(SecondOrderReport test) {
        return new NlpResult(variables, duals, reducedCosts, optima, test);
    }

    /** One of the optima that several starts led to. */
    public record LocalOptimum(
            @Schema(description = "Its objective.") double objective,
            @Schema(description = "Its point, by name.") Map<String, Numbers> variables,

            @Schema(description = "How many starts ended here.")
            int starts) {}
}
