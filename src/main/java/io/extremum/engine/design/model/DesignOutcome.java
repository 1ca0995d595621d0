package io.extremum.engine.design.model;

import io.extremum.engine.solve.Budget;
import io.extremum.engine.solve.Residuals;
import io.extremum.engine.solve.Status;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a design ended.
 *
 * @param runs the plan; empty if there is none
 * @param after with the plan and all that was known before; absent without a plan
 * @param unidentifiable the parameters of interest that are the reason why there is no plan
 * @param relaxedObjective the criterion with fractional weights; NaN if there was no such step
 * @param efficiencyBound a lower bound on the best possible variance over this plan's; NaN if none is known
 */
public record DesignOutcome(
        Status status,
        String message,
        List<Run> runs,
        @Nullable Precision after,
        int[] unidentifiable,
        double relaxedObjective,
        double efficiencyBound,
        @Nullable Residuals residuals,
        List<String> warnings) {
    public static DesignOutcome withoutPlan(Status status, String message, int... unidentifiable) {
        return new DesignOutcome(
                status, message, List.of(), null, unidentifiable, Double.NaN, Double.NaN, null, List.of());
    }

    public static DesignOutcome outOfRange() {
        return withoutPlan(
                Status.NUMERICAL_FAILURE,
                "the variances lie beyond the range of double precision; check the bounds, the sigmas and the units");
    }

    public static DesignOutcome stopped(Budget budget) {
        return withoutPlan(budget.reason(), "stopped before a first plan was found");
    }
}
