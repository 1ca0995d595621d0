package io.extremum.problem.game;

import static java.util.Objects.requireNonNullElse;

import io.extremum.engine.input.InvalidInputException;
import io.extremum.problem.json.Json;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The options of the kind {@code game}. */
public record GameOptions(
        @Schema(
                description =
                        "For a matrix interior-point, dual-simplex or primal-simplex; for a payoff newton or extragradient. Default: auto.")
        @Nullable
        GameMethod method) {

    public enum GameMethod {
        AUTO,
        INTERIOR_POINT,
        DUAL_SIMPLEX,
        PRIMAL_SIMPLEX,
        NEWTON,
        EXTRAGRADIENT
    }

    /** The method asked for, which may be {@code AUTO}. Refuses one that is not among those that can take the game. */
    GameMethod methodAmong(String game, GameMethod... able) {
        GameMethod asked = requireNonNullElse(method, GameMethod.AUTO);
        if (asked != GameMethod.AUTO && !List.of(able).contains(asked)) {
            throw InvalidInputException.at(
                    "/options/method",
                    "'" + Json.name(asked) + "' cannot take " + game + "; these can: "
                            + Stream.of(able).map(Json::name).collect(Collectors.joining(", ")));
        }
        return asked;
    }
}
