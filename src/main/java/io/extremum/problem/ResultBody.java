package io.extremum.problem;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.extremum.engine.solve.Residuals;
import io.extremum.engine.solve.Status;
import io.extremum.problem.json.Json;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A {@link Result} as a client reads it. */
public record ResultBody(
        @Schema(description = "How the solve ended. `optimal` is given only after an independent check.")
        Status status,

        @Schema(description = "The ending in words.") String message,
        @Schema(description = "The method that ran.") String method,

        @Schema(description = "In the request's own sense, constant included.") @Nullable
        Double objective,

        @Schema(
                description =
                        "How far the point is from feasible (`primal`), stationary (`dual`) and complementary (`gap`), relative to the problem's scale.")
        @Nullable
        Residuals residuals,

        @Schema(description = "The number of iterations.") int iterations,

        @Schema(description = "Wall time from the parsed problem to the checked result.")
        double solveSeconds,

        @Schema(description = "Doubts about the request or the result.")
        List<String> warnings,

        @Schema(hidden = true) @JsonUnwrapped Object details) {

    static ResultBody of(Result<?> result, List<String> requestWarnings, double solveSeconds) {
        return new ResultBody(
                result.status(),
                result.message(),
                Json.name(result.method()),
                result.objective(),
                result.residuals(),
                result.iterations(),
                solveSeconds,
                Stream.concat(requestWarnings.stream(), result.warnings().stream())
                        .distinct()
                        .toList(),
                result.details());
    }
}
