package io.extremum.problem.controller;

import io.extremum.problem.json.Numbers;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Map;

/** A controller as it stands. */
public record ControllerDescription(
        @Schema(description = "Its name in the routes.") String id,

        @Schema(description = "Whether its horizon keeps its length or its end.")
        Mode mode,

        @Schema(description = "Gauss-Newton for a sum of squares, else the Lagrangian's, convexified.")
        ControllerHessian hessian,

        @Schema(description = "The number of intervals of its first horizon.")
        int intervals,

        @Schema(description = "The time from one step to the next.")
        double sampleTime,

        @Schema(description = "The time of the next step, unless that names another.")
        double time,

        @Schema(description = "The constants and parameters that a step can change, as they are now.")
        Map<String, Numbers> constants,

        @Schema(description = "What may not be as it was meant.")
        List<String> warnings) {

    /** The curvature that the iteration uses. */
    public enum ControllerHessian {
        GAUSS_NEWTON,
        CONVEXIFIED
    }
}
