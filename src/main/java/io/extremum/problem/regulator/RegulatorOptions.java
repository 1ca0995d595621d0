package io.extremum.problem.regulator;

import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** How a regulator is found. */
public record RegulatorOptions(
        @Schema(
                description =
                        "doubling or schur over an infinite horizon, sweep over a finite one, bfgs for output feedback. Default: auto, which tries schur if doubling fails.")
        @Nullable
        RegulatorMethod method) {}
