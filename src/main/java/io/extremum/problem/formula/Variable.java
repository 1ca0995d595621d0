package io.extremum.problem.formula;

import com.fasterxml.jackson.annotation.JsonAlias;
import io.extremum.problem.json.Numbers;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** An unknown of a request, or an array or a matrix of them. */
public record Variable(
        @Schema(description = "Lower bound: one number for all elements, or one for each. Default: none.") @Nullable
        Numbers lower,

        @Schema(description = "Upper bound: one number for all elements, or one for each. Default: none.") @Nullable
        Numbers upper,

        @Schema(
                description =
                        "Where the search begins, moved into the bounds; 'value' is another word for it. Default: 0.")
        @JsonAlias("value")
        @Nullable
        Numbers start,

        @Schema(description = "A length, or [rows, columns]. Default: a single number.") @Nullable
        Numbers size,

        @Schema(description = "Whether it must be a whole number. Default: false.") @Nullable
        Boolean integer,

        @Schema(description = "With scenarios, whether each has its own. Default: false, so that all share it.")
        @Nullable
        Boolean perScenario) {

    /** One that all scenarios share. */
    public Variable(
            @Nullable Numbers lower,
            @Nullable Numbers upper,
            @Nullable Numbers start,
            @Nullable Numbers size,
            @Nullable Boolean integer) {
        this(lower, upper, start, size, integer, null);
    }
}
