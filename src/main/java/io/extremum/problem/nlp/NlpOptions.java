package io.extremum.problem.nlp;

import io.extremum.engine.input.InvalidInputException;
import io.extremum.engine.nonlinear.model.NonlinearMethod;
import io.extremum.engine.nonlinear.model.NonlinearOptions;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The options of the kind {@code nlp}. */
public record NlpOptions(
        @Schema(description = "The method. Default: auto, which picks by the problem's structure.") @Nullable
        NonlinearMethod method,

        @Schema(
                description =
                        "How many starting points to try, from 1 to 1000: the given one, and others drawn by the seed. Default 1.")
        @Nullable
        Integer starts,

        @Schema(description = "Whether to approximate second derivatives from gradients. Default false.") @Nullable
        Boolean quasiNewton) {

    private static final int MOST_STARTS = 1000;

    public NlpOptions {
        requireWithin(starts, 1, MOST_STARTS, "/starts");
    }

    public NonlinearOptions toEngine(double tolerance, long seed) {
        return NonlinearOptions.DEFAULT
                .withMethod(Objects.requireNonNullElse(method, NonlinearMethod.AUTO))
                .withTolerance(tolerance)
                .withSeed(seed)
                .withStarts(Objects.requireNonNullElse(starts, 1))
                .withQuasiNewton(Objects.requireNonNullElse(quasiNewton, false));
    }

    private static void requireWithin(@Nullable Integer value, int least, int most, String pointer) {
        if (value != null && (value < least || value > most)) {
            throw InvalidInputException.at(pointer, "must lie between " + least + " and " + most + ", but is " + value);
        }
    }
}
