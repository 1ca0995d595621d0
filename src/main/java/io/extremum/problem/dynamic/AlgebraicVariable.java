package io.extremum.problem.dynamic;

import io.extremum.problem.json.Numbers;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A variable that equations determine at each instant, or an array of them. */
public record AlgebraicVariable(
        @Schema(description = "'lhs == rhs'. All the equations together must determine all the algebraics (index 1).")
        Elements equation,

        @Schema(description = "Where the search for it begins, which chooses among several solutions. Default: 0.")
        @Nullable
        Elements guess,

        @Schema(description = "Lower bound along the whole path. Default: none.") @Nullable
        Numbers lower,

        @Schema(description = "Upper bound along the whole path. Default: none.") @Nullable
        Numbers upper,

        @Schema(description = "A length, or [rows, columns]. Default: a single number.") @Nullable
        Numbers size) {}
