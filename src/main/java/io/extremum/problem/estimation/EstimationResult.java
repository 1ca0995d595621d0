package io.extremum.problem.estimation;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.extremum.problem.json.Numbers;
import io.extremum.problem.leastsquares.Predictions;
import io.extremum.problem.leastsquares.Uncertainty;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a parameter estimation adds to the common result. With 'experiments', what each has for itself is an array over them. */
public record EstimationResult(
        @Schema(
                description =
                        "The fitted parameters by name; one that is 'perExperiment' is an array over the experiments.")
        Map<String, Numbers> parameters,

        @Schema(
                description =
                        "Every state's initial value, estimated or given; with 'experiments', an array over them.")
        @Nullable
        Map<String, Numbers> initialValues,

        @Schema(
                description =
                        "The standard errors of the estimated ones, in the same shape; null for one that is given. Absent if all are.")
        @Nullable
        Map<String, Numbers> initialValueErrors,

        @Schema(description = "Σ (residual / sigma)², whatever the loss.") @Nullable
        Double residualSumOfSquares,

        @JsonUnwrapped @Schema(description = "Absent if the fit did not reach a minimum.") @Nullable
        Uncertainty uncertainty,

        @JsonProperty("rSquared")
        @Schema(description = "The share of the weighted spread about each observable's mean that the model explains.")
        @Nullable
        Double rSquared,

        @Schema(
                description =
                        "By constraint, the objective's rate of change with its right-hand side, in all experiments at once.")
        @Nullable
        Map<String, Numbers> duals,

        @Schema(
                description =
                        "By name, [low, high] for the parameters in 'profile'; null for an end that is open or was not found.")
        @Nullable
        Map<String, Numbers> profileIntervals,

        @Schema(description = "By observable or measured state, the model at the times of 'predict'.") @Nullable
        Map<String, Predictions> predictions,

        @Schema(description = "The experiments' names, in the order of all arrays over them.") @Nullable
        List<String> experiments,

        @Schema(description = "The intervals of the final grid, in all experiments together.")
        int intervals,

        @Schema(description = "By column, the model's value in each row; the experiments' rows follow each other.")
        @Nullable
        Map<String, double[]> fitted,

        @Schema(description = "Observed less fitted in the same rows, not weighted; null where nothing was measured.")
        @Nullable
        Map<String, double[]> fitResiduals,

        @Schema(
                description =
                        "For each experiment, 't' and each state, algebraic, input and observable, at the sample times and between them.")
        @Nullable
        List<Map<String, double[]>> trajectories) {}
