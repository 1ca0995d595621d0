package io.extremum.engine.dynamics.model;

import java.util.Arrays;

/**
 * A parameter that follows a table: each value holds from its time to the next, the last for ever. The first also holds
 * before its time.
 *
 * @param parameter its place among the model's parameters
 * @param times strictly ascending
 */
public record HeldInput(int parameter, double[] times, double[] values) {

    public double valueAt(double time) {
        return values[piece(time)];
    }

    /** The first time after this one at which a new value begins; infinite if there is none. */
    public double nextChange(double time) {
        int next = piece(time) + 1;
        return next < times.length ? times[next] : Double.POSITIVE_INFINITY;
    }

    private int piece(double time) {
        // Adding 0 turns −0, which the search orders before 0, into 0.
        int found = Arrays.binarySearch(times, time + 0.0);
        return found >= 0 ? found : Math.max(0, -found - 2);
    }
}
