package io.extremum.problem.game;

import io.extremum.problem.json.Numbers;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The objective is the value of the game. */
public record GameResult(
        @Schema(description = "Matrix: the probability of each row.")
        double @Nullable [] rowStrategy,

        @Schema(description = "Matrix: the probability of each column.")
        double @Nullable [] columnStrategy,

        @Schema(description = "Matrix: what the players can secure without mixing.") @Nullable
        PureStrategies pure,

        @Schema(description = "Payoff: both players' variables by name, in the shapes of the request.") @Nullable
        Map<String, Numbers> variables,

        @Schema(
                description =
                        "Payoff: the value's rate of change with each variable's active bound, shaped like 'variables'.")
        @Nullable
        Map<String, Numbers> reducedCosts) {

    public record PureStrategies(
            @Schema(description = "The least payoff that the minimizer can secure by one fixed choice.")
            double minMax,

            @Schema(
                    description =
                            "The greatest that the maximizer can. If the two are equal, there is a pure saddle point.")
            double maxMin,

            @Schema(description = "The rows, from 0, that secure the row player's value.")
            int[] rows,

            @Schema(
                    description =
                            "The columns that secure the column player's. If the two values are equal, each such row with each such column is a saddle point.")
            int[] columns) {}
}
