package io.extremum.problem;

import io.extremum.engine.input.InvalidInputException;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** The options of every kind. The time limit and the iteration cap reach a method through its budget. */
public record CommonOptions(
        @Schema(
                description =
                        "The accuracy asked for, relative to the problem's own scale. Default 1e-8; fits go on to the limit of precision.")
        @Nullable
        Double tolerance,

        @Schema(description = "The most iterations. Default: the method's own cap.") @Nullable
        Integer maxIterations,

        @Schema(
                description =
                        "Seconds after which the best point so far is returned. Default and cap: the service's limit.")
        @Nullable
        Double timeLimit,

        @Schema(description = "The seed of methods that draw random numbers. Default 0.") @Nullable
        Long seed,

        @Schema(description = "The id of an earlier job whose result is the starting point. Default: none.") @Nullable
        String warmStart) {

    public static final double DEFAULT_TOLERANCE = 1e-8;

    public CommonOptions {
        if (tolerance != null && !(tolerance > 0 && tolerance < 1)) {
            throw InvalidInputException.at("/tolerance", "must be above 0 and below 1, but is " + tolerance);
        }
        if (maxIterations != null && maxIterations < 0) {
            throw InvalidInputException.at("/maxIterations", "must be 0 or more, but is " + maxIterations);
        }
        if (timeLimit != null && !(timeLimit > 0)) {
            throw InvalidInputException.at("/timeLimit", "must be above 0 seconds, but is " + timeLimit);
        }
    }
}
