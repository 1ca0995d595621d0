package io.extremum.problem.design.request;

import io.extremum.engine.input.InvalidInputException;
import io.extremum.problem.matrix.Matrix;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** The linearised worst case over an ellipsoid of parameter values, for the criterion and for the inequalities. */
public record Robustness(
        @Schema(
                description =
                        "Σ, of all parameters in declared order and their own units. Default: that of the earlier fit.")
        @Nullable
        Matrix covariance,

        @Schema(description = "γ, the ellipsoid's size in standard deviations. Default: 1.") @Nullable
        Double radius) {
    public Robustness {
        if (radius != null && !(radius >= 0)) {
            throw InvalidInputException.at("/radius", "must be 0 or more");
        }
    }
}
