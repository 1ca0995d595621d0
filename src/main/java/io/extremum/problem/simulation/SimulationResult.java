package io.extremum.problem.simulation;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a simulation adds to the common result, whose {@code iterations} are its accepted steps. */
public record SimulationResult(
        @Schema(
                description =
                        "'t' and each state, algebraic, control and observable, as arrays over the times that were reached.")
        Map<String, double[]> trajectory,

        @Schema(
                description =
                        "By state, algebraic or observable, then by the name differentiated by: an array over the same times.")
        @Nullable
        Map<String, Map<String, double[]>> sensitivities,

        @Schema(
                description =
                        "The states' largest difference from a second run, over each state's size. That run is ten times less strict, or adaptive if the steps are fixed.")
        @Nullable
        Double errorEstimate,

        @Schema(description = "Steps that were tried and refused.")
        long rejectedSteps,

        @Schema(description = "Switches of if, abs, sign, min and max that were located.")
        long switches) {}
