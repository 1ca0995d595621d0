package io.extremum.problem.filter;

import io.extremum.engine.input.InvalidInputException;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** How a filter runs, and what it reports. */
public record FilterOptions(
        @Schema(
                description =
                        "doubling or schur for a steady filter, kalman or kalman-bucy for a running one, extended or unscented for a dynamic model. Default: auto, the first that fits.")
        @Nullable
        FilterMethod method,

        @Schema(
                description =
                        "λ in (0, 1]: from one measured row to the next, the covariance is divided by it. Default: 1.")
        @Nullable
        Double forgetting,

        @Schema(
                description =
                        "The κ ≥ 0 of the unscented filter: sigma points lie √(n + κ) deviations out, and the mean weighs κ / (n + κ). Default: 0.")
        @Nullable
        Double kappa,

        @Schema(description = "Whether to report whole covariances for each row, or only the variances. Default: true.")
        @Nullable
        Boolean covariances,

        @Schema(description = "Whether to report the gain of each row. Default: only without measurements.") @Nullable
        Boolean gains) {

    public FilterOptions {
        if (forgetting != null && !(forgetting > 0 && forgetting <= 1)) {
            throw InvalidInputException.at("/forgetting", "must be above 0 and at most 1");
        }
        if (kappa != null && kappa < 0) {
            throw InvalidInputException.at("/kappa", "must not be negative");
        }
    }
}
