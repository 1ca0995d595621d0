package io.extremum.problem.design.request;

import io.extremum.problem.matrix.Matrix;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Knowledge of the parameters from elsewhere; its inverse is added to the information. */
public record DesignPrior(
        @Schema(description = "Positive definite, in the parameters' own units.")
        Matrix covariance,

        @Schema(description = "The parameters that its rows stand for. Default: all, in declared order.") @Nullable
        List<String> parameters) {}
