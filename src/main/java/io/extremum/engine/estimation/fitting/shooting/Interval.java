package io.extremum.engine.estimation.fitting.shooting;

import io.extremum.engine.estimation.fitting.model.Reading;
import java.util.List;

/**
 * The stretch of a run from one node to the next, with its readings, and where its variables lie in a {@link Mesh}.
 *
 * @param index its place in the run; the first has no node among the variables, and the last none after it
 * @param nodeAt the place of its node
 * @param stagesAt the place of its collocation stages, which end at {@code nextAt}
 * @param nextAt the place of the next node
 */
public record Interval(
        int run,
        int index,
        boolean isLast,
        double from,
        double to,
        List<Reading> readings,
        double[] times,
        int[] outputs,
        int nodeAt,
        int stagesAt,
        int nextAt) {
    public boolean isFirst() {
        return index == 0;
    }
}
