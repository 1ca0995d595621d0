package io.extremum.problem.design.request;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Linear costs, and what all new experiments together may spend. */
public record DesignCosts(
        @Schema(description = "The most that all new experiments together may cost.")
        double budget,

        @Schema(description = "By observable, the cost of one measurement. Default: 0.") @Nullable
        Map<String, Double> measurements,

        @Schema(description = "By factor, the cost of a unit. Default: 0.") @Nullable
        Map<String, Double> factors,

        @Schema(description = "By control, the cost of a unit of its integral over time. Default: 0.") @Nullable
        Map<String, Double> controls) {}
