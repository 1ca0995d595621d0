package io.extremum.problem.nlp;

import io.extremum.engine.input.InvalidInputException;
import io.extremum.engine.nonlinear.model.NonlinearMethod;
import io.extremum.engine.nonlinear.model.NonlinearOptions;
import io.extremum.engine.nonlinear.model.Tuning;
import io.extremum.engine.nonlinear.model.Tuning.Conjugacy;
import io.extremum.engine.nonlinear.model.Tuning.Interpolant;
import io.extremum.engine.nonlinear.model.Tuning.LineSearchRule;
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
        Boolean quasiNewton,

        @Schema(
                description =
                        "The line search of newton, bfgs, dfp, l-bfgs, conjugate-gradient and gradient-descent. Default wolfe.")
        @Nullable
        LineSearchRule lineSearch,

        @Schema(description = "The formula of conjugate-gradient. Default polak-ribiere.") @Nullable
        Conjugacy conjugacy,

        @Schema(
                description =
                        "After how many steps conjugate-gradient starts again from the gradient. Default: six times the number of variables.")
        @Nullable
        Integer restart,

        @Schema(description = "How many steps l-bfgs remembers, from 1 to 1000. Default 10.") @Nullable
        Integer memory,

        @Schema(description = "Whether newton solves for its steps by truncated conjugate gradients. Default false.")
        @Nullable
        Boolean inexact,

        @Schema(description = "The polynomial of interpolation; quadratic needs no derivative. Default cubic.")
        @Nullable
        Interpolant interpolant,

        @Schema(
                description =
                        "The first penalty of penalty, l1-penalty and augmented-lagrangian, from 1e-10 to 1e10. Default: from the problem's values at the start.")
        @Nullable
        Double penalty,

        @Schema(description = "The first parameter of the method barrier, from 1e-10 to 1e10. Default 0.1.") @Nullable
        Double barrier,

        @Schema(
                description =
                        "The first trust-region radius, the first step of a direct or one-variable search, or how far a random search reaches where a bound is absent; from 1e-10 to 1e10. Default: each method's own.")
        @Nullable
        Double radius,

        @Schema(
                description =
                        "The size of the population of evolutionary, from 4 to 10000. Default: 30 plus 5 for each variable, at most 200.")
        @Nullable
        Integer population,

        @Schema(description = "Whether sqp finishes a run of simulated-annealing or evolutionary. Default false.")
        @Nullable
        Boolean polish,

        @Schema(description = "Whether to add the second-order test at the answer to the result. Default false.")
        @Nullable
        Boolean secondOrder) {

    private static final int MOST_STARTS = 1000;

    public NlpOptions {
        requireWithin(starts, 1, MOST_STARTS, "/starts");
        requireWithin(restart, 1, 1_000_000_000, "/restart");
        requireWithin(memory, 1, 1000, "/memory");
        requireWithin(population, 4, 10_000, "/population");
        requireModerate(penalty, "/penalty");
        requireModerate(barrier, "/barrier");
        requireModerate(radius, "/radius");
    }

    public NonlinearOptions toEngine(double tolerance, long seed) {
        return NonlinearOptions.DEFAULT
                .withMethod(Objects.requireNonNullElse(method, NonlinearMethod.AUTO))
                .withTolerance(tolerance)
                .withSeed(seed)
                .withStarts(Objects.requireNonNullElse(starts, 1))
                .withQuasiNewton(Objects.requireNonNullElse(quasiNewton, false))
                .withTuning(new Tuning(
                        lineSearch,
                        conjugacy,
                        interpolant,
                        restart,
                        memory,
                        penalty,
                        barrier,
                        radius,
                        population,
                        Objects.requireNonNullElse(inexact, false),
                        Objects.requireNonNullElse(polish, false)));
    }

    private static void requireModerate(@Nullable Double value, String pointer) {
        if (value != null && !(value >= 1e-10 && value <= 1e10)) {
            throw InvalidInputException.at(pointer, "must lie between 1e-10 and 1e10, but is " + value);
        }
    }

    private static void requireWithin(@Nullable Integer value, int least, int most, String pointer) {
        if (value != null && (value < least || value > most)) {
            throw InvalidInputException.at(pointer, "must lie between " + least + " and " + most + ", but is " + value);
        }
    }
}
