package io.extremum.problem.linear;

import static io.extremum.engine.expression.Diagnosis.show;

import io.extremum.engine.input.InvalidInputException;
import java.util.function.BiFunction;

/** Checks lists of times. */
public final class Instants {
    /** Beyond this, doubles no longer count in ones. */
    private static final double LARGEST_STEP = 1e15;

    private Instants() {}

    /** {@code fault} makes the refusal from a time's index and the cause. */
    public static void requireAscending(
            double[] times,
            boolean isStrict,
            boolean areSteps,
            BiFunction<Integer, String, InvalidInputException> fault) {
        for (int k = 0; k < times.length; k++) {
            if (!Double.isFinite(times[k])) {
                throw fault.apply(k, "the time is missing");
            }
            if (areSteps && (times[k] % 1 != 0 || Math.abs(times[k]) > LARGEST_STEP)) {
                throw fault.apply(k, "in discrete time t counts whole steps, but is " + show(times[k]));
            }
            if (k > 0 && (times[k] < times[k - 1] || (isStrict && times[k] == times[k - 1]))) {
                throw fault.apply(k, "the times must ascend, but " + show(times[k]) + " follows " + show(times[k - 1]));
            }
        }
    }
}
