package io.extremum.problem.linear;

import static java.util.Objects.requireNonNullElse;

import io.extremum.engine.input.InvalidInputException;
import io.extremum.problem.json.Json;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Checks the method that a request names. */
public final class Methods {
    private Methods() {}

    /** The one asked for, or {@code auto}; refuses one that does not fit, and names those that do. */
    public static <M extends Enum<M>> M choose(@Nullable M asked, M auto, List<M> fitting) {
        if (asked == null || asked.equals(auto) || fitting.contains(asked)) {
            return requireNonNullElse(asked, auto);
        }
        throw InvalidInputException.at(
                "/options/method",
                "'" + Json.name(asked) + "' cannot take this problem; use 'auto' or "
                        + fitting.stream()
                                .map(method -> "'" + Json.name(method) + "'")
                                .collect(Collectors.joining(" or ")));
    }
}
