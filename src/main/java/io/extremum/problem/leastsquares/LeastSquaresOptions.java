package io.extremum.problem.leastsquares;

import io.extremum.engine.input.InvalidInputException;
import io.extremum.engine.leastsquares.model.FitMethod;
import io.extremum.engine.leastsquares.model.FitOptions;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The options of a fit beside the common ones. */
public record LeastSquaresOptions(
        @Schema(
                description =
                        "Default: auto, which takes qr for a linear fit, levenberg-marquardt for a nonlinear one, gauss-newton with constraints, and epigraph for the absolute and maximum losses.")
        @Nullable
        FitMethod method,

        @Schema(description = "For recursive: λ above 0 and at most 1; row i of m weighs λ^(m−i). Default: 1.")
        @Nullable
        Double forgetting,

        @Schema(description = "For recursive: how many of the latest rows count. Default: all.") @Nullable
        Integer window,

        @Schema(description = "How many starting points to try, the given one first; at most 10000. Default: 1.")
        @Nullable
        Integer starts,

        @Schema(description = "Whether the result has fitted values and residuals for every row. Default: true.")
        @Nullable
        Boolean includeFitted) {
    private static final int MOST_STARTS = 10_000;

    public LeastSquaresOptions {
        if (forgetting != null && !(forgetting > 0 && forgetting <= 1)) {
            throw InvalidInputException.at("/forgetting", "must be above 0 and at most 1");
        }
        if (window != null && window < 1) {
            throw InvalidInputException.at("/window", "must be at least 1");
        }
        if (starts != null && (starts < 1 || starts > MOST_STARTS)) {
            throw InvalidInputException.at("/starts", "must be from 1 to " + MOST_STARTS);
        }
        if ((forgetting != null || window != null)
                && method != null
                && method != FitMethod.AUTO
                && method != FitMethod.RECURSIVE) {
            throw InvalidInputException.at(
                    window == null ? "/forgetting" : "/window", "belongs to the method 'recursive'");
        }
    }

    FitOptions forEngine(double tolerance, long seed) {
        return new FitOptions(
                forgetting != null || window != null
                        ? FitMethod.RECURSIVE
                        : Objects.requireNonNullElse(method, FitMethod.AUTO),
                tolerance,
                Objects.requireNonNullElse(starts, 1),
                seed,
                Objects.requireNonNullElse(forgetting, 1.0),
                Objects.requireNonNullElse(window, FitOptions.NO_WINDOW));
    }
}
