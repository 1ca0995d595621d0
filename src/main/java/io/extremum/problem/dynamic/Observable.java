package io.extremum.problem.dynamic;

import io.extremum.problem.json.Formula;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A quantity that can be measured. */
public record Observable(
        @Schema(
                description =
                        "What is measured; a family gives name[0], name[1], …. Default: the variable or definition of its name.")
        @Nullable
        Formula expression,

        @Schema(description = "The standard deviation of a measurement: a number or an expression. Default: not known.")
        @Nullable
        Formula sigma) {}
