package io.extremum.problem.estimation.request;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonAlias;
import io.extremum.problem.formula.Variable;
import io.extremum.problem.json.Numbers;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A parameter to estimate, or an array or a matrix of them. */
public record FitParameter(
        @Schema(description = "Lower bound: one number for all elements, or one for each. Default: none.") @Nullable
        Numbers lower,

        @Schema(description = "Upper bound; if it equals the lower one, the parameter is held. Default: none.")
        @Nullable
        Numbers upper,

        @Schema(
                description =
                        "Where the search begins, moved into the bounds; 'value' is another word for it. Default: 0, or 1 on the log scale.")
        @JsonAlias("value")
        @Nullable
        Numbers start,

        @Schema(description = "A length, or [rows, columns]. Default: a single number.") @Nullable
        Numbers size,

        @Schema(description = "Must be false: the parameters of a fit are continuous. Default: false.") @Nullable
        Boolean integer,

        @Schema(
                description =
                        "With log, the search moves the logarithm, so the parameter stays above 0. Default: linear.")
        @Nullable
        ParameterScale scale,

        @Schema(description = "Whether each experiment has a value of its own. Default: false, so all share one.")
        @Nullable
        Boolean perExperiment) {

    public enum ParameterScale {
        LINEAR,
        LOG
    }

    public boolean hasLogScale() {
        return scale == ParameterScale.LOG;
    }

    public boolean variesByExperiment() {
        return requireNonNullElse(perExperiment, false);
    }

    Variable asVariable() {
        return new Variable(lower, upper, start == null && hasLogScale() ? Numbers.of(1) : start, size, integer);
    }
}
