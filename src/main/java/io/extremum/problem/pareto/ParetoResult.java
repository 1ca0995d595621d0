package io.extremum.problem.pareto;

import io.extremum.engine.solve.Status;
import io.extremum.problem.json.Numbers;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** All values are in each objective's own sense. */
public record ParetoResult(
        @Schema(
                description =
                        "Points of which none dominates another, from the best value of the first objective to its worst.")
        List<ParetoPoint> front,

        @Schema(description = "Each objective's best value on the front.")
        Map<String, Double> ideal,

        @Schema(description = "Each objective's worst value on the front.")
        Map<String, Double> nadir,

        @Schema(description = "The programs that were solved, in that order.")
        List<ParetoRun> runs) {

    public record ParetoPoint(
            @Schema(
                    description =
                            "optimal for a checked local Pareto optimum, completed for a point that is only feasible.")
            Status status,

            @Schema(description = "The value of each objective.")
            Map<String, Double> objectives,

            @Schema(description = "By name, in the shapes of the request.")
            Map<String, Numbers> variables,

            @Schema(
                    description =
                            "By other objective, the last one's rate of change with it along the front; null where it is infinite or unknown.")
            Map<String, Double> tradeOffs) {}

    public record ParetoRun(
            @Schema(description = "The weight of each objective that has one.")
            Map<String, Double> weights,

            @Schema(description = "The bound of each objective that has one.")
            Map<String, Double> bounds,

            @Schema(description = "How this program ended.") Status status,

            @Schema(
                    description =
                            "The place of its answer in 'front'; absent if it has none, or another point dominates it.")
            @Nullable
            Integer point) {}
}
