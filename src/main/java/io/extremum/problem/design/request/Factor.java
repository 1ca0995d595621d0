package io.extremum.problem.design.request;

import com.fasterxml.jackson.annotation.JsonAlias;
import io.extremum.engine.input.InvalidInputException;
import io.extremum.problem.formula.Variable;
import io.extremum.problem.json.Numbers;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Something that the experimenter sets once per run, or an array of such. */
public record Factor(
        @Schema(description = "Lower bound; a static model needs both bounds, levels or candidates. Default: none.")
        @Nullable
        Numbers lower,

        @Schema(description = "Upper bound. Default: none.") @Nullable
        Numbers upper,

        @Schema(
                description =
                        "Where the search begins, and the value in a previous experiment that gives none. Default: between the bounds.")
        @JsonAlias("value")
        @Nullable
        Numbers start,

        @Schema(description = "The only values that it may take. Default: any within its bounds.")
        double @Nullable [] levels,

        @Schema(description = "A length, or [rows, columns]. Default: a single number.") @Nullable
        Numbers size) {
    public Factor {
        if (levels != null && levels.length == 0) {
            throw InvalidInputException.at("/levels", "at least one level is needed");
        }
    }

    public static Factor of(Variable variable) {
        return new Factor(variable.lower(), variable.upper(), variable.start(), null, variable.size());
    }

    public Variable asVariable() {
        return new Variable(lower, upper, start, size, null);
    }
}
