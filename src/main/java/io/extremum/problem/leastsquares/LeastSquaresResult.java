package io.extremum.problem.leastsquares;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.extremum.problem.json.Numbers;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a fit adds to the common result. Values by row follow the table, with an array for each of several formulas. */
public record LeastSquaresResult(
        @Schema(description = "The fitted parameters by name.")
        Map<String, Numbers> parameters,

        @Schema(description = "Σ (residual / sigma)², whatever the loss.") @Nullable
        Double residualSumOfSquares,

        @JsonUnwrapped @Schema(description = "Absent if the fit did not reach a minimum, or is too large.") @Nullable
        Uncertainty uncertainty,

        @JsonProperty("rSquared")
        @Schema(description = "The share of the weighted spread about the mean that the model explains.")
        @Nullable
        Double rSquared,

        @Schema(description = "By constraint, the objective's rate of change with its right-hand side.") @Nullable
        Map<String, Numbers> duals,

        @Schema(
                description =
                        "By name, [low, high] for the parameters in 'profile'; null for an end that is open or was not found.")
        @Nullable
        Map<String, Numbers> profileIntervals,

        @Schema(description = "The model at the points of 'predict'.") @Nullable
        Predictions predictions,

        @Schema(description = "For recursive: by name, the estimate after each row; null until the rows determine it.")
        @Nullable
        Map<String, Numbers> estimates,

        @Schema(description = "The model's value in each row; null where an input is missing.") @Nullable
        Numbers fitted,

        @Schema(
                description =
                        "Observed less fitted, or the value of each of 'residuals', not weighted; null for a skipped row.")
        @Nullable
        Numbers fitResiduals) {}
