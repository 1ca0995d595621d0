package io.extremum.problem.estimation;

import static java.util.Objects.requireNonNullElse;

import io.extremum.engine.estimation.fitting.model.EstimationMethod;
import io.extremum.engine.estimation.fitting.model.EstimationOptions;
import io.extremum.engine.input.InvalidInputException;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** The options of a parameter estimation beside the common ones. */
public record EstimationSettings(
        @Schema(
                description =
                        "Default: auto, which takes multiple-shooting, or single-shooting for many states or a start that nearly fits, and falls back on the other and on other starts.")
        @Nullable
        EstimationMethod method,

        @Schema(
                description =
                        "The intervals with which each experiment begins, at most 100000; more are added where needed. Default: one for each sample time; with over 200 of them, one for every five, from 200 to 1000.")
        @Nullable
        Integer intervals,

        @Schema(description = "How many starting points to try, the given one first; at most 10000. Default: 1.")
        @Nullable
        Integer starts,

        @Schema(
                description =
                        "Whether the result has the trajectories, and fitted values and residuals for every row. Default: true.")
        @Nullable
        Boolean includeFitted) {
    private static final int MOST_INTERVALS = 100_000;
    private static final int MOST_STARTS = 10_000;

    public EstimationSettings {
        if (intervals != null && (intervals < 1 || intervals > MOST_INTERVALS)) {
            throw InvalidInputException.at("/intervals", "must be from 1 to " + MOST_INTERVALS);
        }
        if (starts != null && (starts < 1 || starts > MOST_STARTS)) {
            throw InvalidInputException.at("/starts", "must be from 1 to " + MOST_STARTS);
        }
    }

    EstimationOptions forEngine(double tolerance, long seed) {
        return new EstimationOptions(
                requireNonNullElse(method, EstimationMethod.AUTO),
                tolerance,
                requireNonNullElse(intervals, EstimationOptions.FROM_DATA),
                requireNonNullElse(starts, 1),
                seed);
    }
}
