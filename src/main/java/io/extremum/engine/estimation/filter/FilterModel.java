package io.extremum.engine.estimation.filter;

import io.extremum.engine.control.regulator.riccati.Time;
import io.extremum.engine.linalg.matrix.Dense;
import java.util.Optional;
import java.util.function.IntFunction;

/** A system as a filter needs it: the images of a belief under its motion and under its measurement. */
public abstract class FilterModel {
    final Records records;
    final Time time;

    FilterModel(Records records, Time time) {
        this.records = records;
        this.time = time;
    }

    /** The most values in an image on which the filter is updated. */
    abstract int mostValues();

    /** Moves the belief over one step, or in continuous time over the whole interval, on the way to this row. */
    abstract Optional<String> move(SquareRootFilter filter, int row, double from, double to);

    /** The measurement's image at this row, which holds until the next call; empty if the model is undefined there. */
    abstract Optional<Image> measure(Belief belief, int row);

    /** For a filter that takes its measurements in while it moves: the gain at a row. */
    Optional<IntFunction<Dense>> continuousGain(Belief belief) {
        return Optional.empty();
    }
}
