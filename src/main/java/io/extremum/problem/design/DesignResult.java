package io.extremum.problem.design;

import io.extremum.problem.json.Numbers;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a design adds to the common result. */
public record DesignResult(
        @Schema(description = "Without states: the points, sorted, with their weights or counts.") @Nullable
        List<DesignPoint> design,

        @Schema(
                description =
                        "Without states and 'robust': a lower bound on the best possible variance over this design's, by the equivalence theorem.")
        @Nullable
        Double efficiencyBound,

        @Schema(
                description =
                        "With states: the plan. Each, with 'data' added, is an experiment for parameter-estimation.")
        @Nullable
        List<PlannedExperiment> experiments,

        @Schema(description = "The best objective found with fractions of measurements or runs.") @Nullable
        Double relaxedObjective,

        @Schema(description = "With 'robust': the criterion without the robust term.") @Nullable
        Double nominalObjective,

        @Schema(description = "With 'costs': what the plan costs.") @Nullable
        Double cost,

        @Schema(
                description =
                        "Predicted, of all parameters in declared order and their own units, whatever the scaling.")
        double @Nullable [][] covariance,

        @Schema(description = "Predicted, by name, in the parameters' own units; null for one that is not determined.")
        @Nullable
        Map<String, Numbers> standardErrors,

        @Schema(description = "The standard errors over the magnitudes of the values.") @Nullable
        Map<String, Numbers> relativeStandardErrors,

        @Schema(
                description =
                        "The standard errors from the prior, the earlier fit and the previous experiments alone; absent without those.")
        @Nullable
        Map<String, Numbers> standardErrorsBefore,

        @Schema(
                description =
                        "The parameters that the plan does not determine; without a plan, those of interest that none could.")
        List<String> unidentifiable) {
    /** One point of a static design. */
    public record DesignPoint(
            @Schema(description = "The factors by name.") Map<String, Numbers> point,

            @Schema(description = "Its share of the runs, in an approximate design.") @Nullable
            Double weight,

            @Schema(description = "Its number of runs, in an exact design.") @Nullable
            Integer count) {}

    /** One experiment of a plan. */
    public record PlannedExperiment(
            @Schema(description = "The factors by name.") Map<String, Numbers> factors,

            @Schema(description = "The chosen initial values of the states that have no 'initial'.") @Nullable
            Map<String, Numbers> initial,

            @Schema(description = "The chosen controls by name.") @Nullable
            Map<String, PlannedControl> controls,

            @Schema(description = "By observable, the times at which to measure it.")
            Map<String, double[]> samples,

            @Schema(
                    description =
                            "The predicted course: 't' and each state, algebraic, control and observable, as arrays of one length.")
            Map<String, double[]> trajectory) {}

    /** A control as a table. */
    public record PlannedControl(
            @Schema(description = "When it changes; the first is the start.")
            double[] times,

            @Schema(description = "The value held from each time to the next; for an array, a row for each time.")
            Numbers values) {}
}
