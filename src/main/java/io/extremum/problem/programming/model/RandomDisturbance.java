package io.extremum.problem.programming.model;

import io.extremum.engine.input.InvalidInputException;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A quantity that is drawn afresh for each step, after the control is chosen, independently of all others. */
public record RandomDisturbance(
        @Schema(description = "The values that it can take.")
        double[] values,

        @Schema(description = "The chance of each; they sum to 1. Default: all alike.")
        double @Nullable [] probabilities) {

    public RandomDisturbance {
        if (values.length == 0) {
            throw InvalidInputException.at("/values", "at least one value is needed");
        }
        if (probabilities != null && probabilities.length != values.length) {
            throw InvalidInputException.at(
                    "/probabilities",
                    "has " + probabilities.length + " entries, but there are " + values.length + " values");
        }
        if (probabilities != null) {
            Probabilities.normalized(probabilities, "/probabilities");
        }
    }
}
