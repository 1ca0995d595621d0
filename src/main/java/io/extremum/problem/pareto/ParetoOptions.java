package io.extremum.problem.pareto;

import io.extremum.engine.input.InvalidInputException;
import io.extremum.engine.nonlinear.front.FrontMethod;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** The options of the kind {@code pareto}. */
public record ParetoOptions(
        @Schema(
                description =
                        "The method. Default: auto, which is weighted-sum if 'weights' are given and else epsilon-constraint.")
        @Nullable
        FrontMethod method,

        @Schema(
                description =
                        "About how many points a sweep aims at, from 2 to 2000. Default: 21 for two objectives, 100 for more.")
        @Nullable
        Integer points,

        @Schema(
                description =
                        "How many starting points to try for each point, from 1 to 1000: the warm one, and others drawn by the seed. Default 1.")
        @Nullable
        Integer starts) {
    static final int MOST_POINTS = 2000;

    public ParetoOptions {
        if (points != null && (points < 2 || points > MOST_POINTS)) {
            throw InvalidInputException.at("/points", "must be from 2 to " + MOST_POINTS + ", but is " + points);
        }
        if (starts != null && (starts < 1 || starts > 1000)) {
            throw InvalidInputException.at("/starts", "must be from 1 to 1000, but is " + starts);
        }
    }
}
