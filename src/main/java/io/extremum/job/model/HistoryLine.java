package io.extremum.job.model;

import io.extremum.engine.solve.Iteration;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** An {@link Iteration} as it is stored and served. */
public record HistoryLine(
        @Schema(description = "0 is the starting point.") int iteration,

        @Schema(description = "In the request's own sense, constant included.")
        double objective,

        @Schema(description = "The violation of the constraints.")
        double primal,

        @Schema(description = "The violation of stationarity.")
        double dual,

        @Schema(description = "The length of the step that led here.")
        double step,

        @Schema(description = "Since the solve began.") double seconds,

        @Schema(description = "The method's own quantities, such as a barrier parameter.") @Nullable
        Map<String, @Nullable Double> details) {

    public static HistoryLine of(Iteration line) {
        return new HistoryLine(
                line.iteration(),
                line.objective(),
                line.primal(),
                line.dual(),
                line.step(),
                line.seconds(),
                line.details().isEmpty() ? null : new TreeMap<>(line.details()));
    }
}
