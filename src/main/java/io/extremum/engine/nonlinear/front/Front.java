package io.extremum.engine.nonlinear.front;

import io.extremum.engine.solve.Status;
import java.util.List;

/**
 * Points of which none dominates another, by ascending objectives, and the programs that were solved for them.
 *
 * @param status {@code OPTIMAL} if every point is proven and every program was solved or found infeasible
 */
public record Front(Status status, String message, List<FrontPoint> points, List<Run> runs) {
    public static final int NO_POINT = -1;

    /** {@code point} is the place of its answer among the points, or {@link #NO_POINT} if it has none or is dominated. */
    public record Run(Scalarization goal, Status status, int point) {}
}
