package io.extremum.problem.controller;

import io.extremum.problem.json.Numbers;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One sample. */
public record StepRequest(
        @Schema(description = "Every state as it is now, by name.")
        Map<String, Numbers> state,

        @Schema(description = "New values of constants or parameters, which hold from now on. Default: none.") @Nullable
        Map<String, Numbers> constants,

        @Schema(description = "New tables for inputs that were declared with 'times' and 'values'. Default: none.")
        @Nullable
        Map<String, InputTable> controls,

        @Schema(
                description =
                        "The time of this state. Default: one sample after the last step, or the horizon's start.")
        @Nullable
        Double time,

        @Schema(description = "Whether to answer with the predicted trajectory too. Default: false.") @Nullable
        Boolean trajectory) {}
