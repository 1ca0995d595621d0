package io.extremum.problem.programming.gridded;

import io.extremum.engine.control.bellman.grid.Interpolation;
import io.extremum.engine.control.bellman.model.Stages;
import io.extremum.engine.input.LimitException;
import io.extremum.problem.Limits;
import io.extremum.problem.programming.model.RandomDisturbance;
import java.util.Map;

/** Refuses a grid that is too large, with its size, before anything is made for it. */
final class GridLimits {
    private static final long MOST_TRANSITIONS = 100_000_000_000L;
    private static final int MOST_SUCCESSORS = 1_000_000;
    /** For a stored transition, with room for its arrays to grow. */
    private static final int BYTES_PER_NUMBER = 36;

    private GridLimits() {}

    static void check(
            Axes states,
            Axes controls,
            Map<String, RandomDisturbance> disturbances,
            Stages stages,
            Interpolation interpolation,
            Limits limits) {
        double outcomes = disturbances.values().stream()
                .mapToDouble(each -> each.values().length)
                .reduce(1, (a, b) -> a * b);
        double successors = outcomes * (interpolation == Interpolation.LINEAR ? states.corners() : 1);
        String grid = "a grid of " + states.shape() + " points";
        String steps = stages.isEndless() ? "" : ", at " + stages.count() + " steps and the end";
        String choices = grid
                + ", with %.0f choices of the controls and %.0f of the disturbances"
                        .formatted(controls.count(), outcomes);
        LimitException.check(
                states.count() * (stages.count() + 1.0),
                limits.entries(),
                "table entries (" + grid + steps + ")",
                "/grid");
        LimitException.check(
                controls.count(), limits.entries(), "choices of the controls (" + controls.shape() + ")", "/grid");
        LimitException.check(
                successors,
                MOST_SUCCESSORS,
                "successors of one step (disturbances times the corners of a cell)",
                "/grid");
        double pairs = states.count() * controls.count();
        LimitException.check(
                pairs * outcomes * Math.max(1, stages.count()),
                MOST_TRANSITIONS,
                "transitions (" + choices + steps + ")",
                "/grid");
        if (stages.isEndless()) {
            long most = Math.min((1 << 30) - 1, limits.memoryBytes() / BYTES_PER_NUMBER);
            LimitException.check(pairs * (1 + successors), most, "stored successors (" + choices + ")", "/grid");
        }
    }
}
