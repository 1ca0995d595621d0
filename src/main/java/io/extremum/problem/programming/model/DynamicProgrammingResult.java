package io.extremum.problem.programming.model;

import io.extremum.problem.json.Numbers;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Each form of request fills its own fields. Values are in the request's sense, and null where no future is allowed. */
public record DynamicProgrammingResult(
        @Schema(
                description =
                        "Graph: the nodes from 'from' to 'to'. If the cost is unbounded, to a negative cycle and once around it.")
        @Nullable
        List<String> route,

        @Schema(description = "Graph: each node's cost to go, and where to go next.") @Nullable
        Map<String, NodeValue> nodes,

        @Schema(description = "Process: each state's value and best action.") @Nullable
        Map<String, StateValue> states,

        @Schema(description = "Process with a belief: the decisions that can arise; the first entry is the start.")
        @Nullable
        List<PlannedDecision> plan,

        @Schema(description = "Process: one run under the policy, drawn by the seed.") @Nullable
        List<PathVisit> path,

        @Schema(description = "Dynamic model: the points of each state, in the order of the tables' axes.") @Nullable
        Map<String, double[]> grid,

        @Schema(
                description =
                        "Dynamic model: the value of each grid point, the last state running fastest. A finite horizon has a row for each step and one for the end.")
        @Nullable
        Numbers values,

        @Schema(
                description =
                        "Dynamic model: by control, its best value at each grid point. A finite horizon has a row for each step.")
        @Nullable
        Map<String, Numbers> policy,

        @Schema(
                description =
                        "Dynamic model: t, states, controls and drawn disturbances of one run of the model; the last input is repeated.")
        @Nullable
        Map<String, double[]> trajectory,

        @Schema(description = "Dynamic model: the objective of that run.") @Nullable
        Double trajectoryObjective,

        @Schema(
                description =
                        "Q-learning on basis functions: their weights, by action for a process and under 'basis' for a dynamic model.")
        @Nullable
        Map<String, double[]> weights) {
    public static final DynamicProgrammingResult EMPTY = ofGraph(null, null);

    public record NodeValue(
            @Schema(
                    description =
                            "The cost from here to the target; null if no path leads there or the cost is unbounded.")
            double value,

            @Schema(description = "The next node on the way.") @Nullable
            String next) {}

    public record StateValue(
            @Schema(description = "The expected cost or reward to come, at the first step.")
            double value,

            @Schema(description = "The best action at the first step; absent where the process ends.") @Nullable
            String action,

            @Schema(description = "By action, the value of taking it at the first step and the best ones afterwards.")
            Map<String, Double> qValues,

            @Schema(description = "With a finite horizon, the value at each step and at the end.")
            double @Nullable [] values,

            @Schema(description = "With a finite horizon, the best action at each step.") @Nullable
            List<String> actions) {}

    public record PlannedDecision(
            @Schema(description = "The step, from 0.") int step,

            @Schema(description = "The probability of each state that is possible here.")
            Map<String, Double> belief,

            @Schema(description = "The expected cost or reward to come.")
            double value,

            @Schema(description = "The best action; absent at the end of the horizon.") @Nullable
            String action,

            @Schema(
                    description =
                            "By observation, the place in 'plan' of what follows; the empty name stands for no observation.")
            Map<String, Integer> next) {}

    public record PathVisit(
            @Schema(description = "The state.") String state,

            @Schema(description = "The action taken there; absent in the last state.") @Nullable
            String action,

            @Schema(description = "What was seen after the action.") @Nullable
            String observation) {}

    public static DynamicProgrammingResult ofGraph(
            @Nullable List<String> route, @Nullable Map<String, NodeValue> nodes) {
        return new DynamicProgrammingResult(route, nodes, null, null, null, null, null, null, null, null, null);
    }

    public static DynamicProgrammingResult ofProcess(
            @Nullable Map<String, StateValue> states,
            @Nullable List<PathVisit> path,
            @Nullable Map<String, double[]> weights) {
        return new DynamicProgrammingResult(null, null, states, null, path, null, null, null, null, null, weights);
    }

    public static DynamicProgrammingResult ofPlan(List<PlannedDecision> plan, List<PathVisit> path) {
        return new DynamicProgrammingResult(null, null, null, plan, path, null, null, null, null, null, null);
    }
}
