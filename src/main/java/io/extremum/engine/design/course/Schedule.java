package io.extremum.engine.design.course;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Where an integration stops. A time at which the controls change has two stops, before and after.
 *
 * @param intervals by stop, the interval whose controls hold
 */
record Schedule(double[] times, int[] intervals) {
    /** The start, these times, and every change up to the last of them. */
    static Schedule of(Procedure procedure, double[] wanted) {
        double[] changes = procedure.changes();
        double last = Arrays.stream(wanted).max().orElse(changes[0]);
        double[] distinct = DoubleStream.concat(Arrays.stream(wanted), Arrays.stream(changes))
                .filter(time -> time <= last)
                .map(time -> time + 0.0)
                .sorted()
                .distinct()
                .toArray();
        double[] times = new double[distinct.length + changes.length];
        int[] intervals = new int[times.length];
        int count = 0;
        int interval = 0;
        for (double time : distinct) {
            times[count] = time;
            intervals[count++] = interval;
            if (interval + 1 < changes.length && time == changes[interval + 1]) {
                times[count] = time;
                intervals[count++] = ++interval;
            }
        }
        return new Schedule(Arrays.copyOf(times, count), Arrays.copyOf(intervals, count));
    }

    int count() {
        return times.length;
    }

    boolean followsChange(int stop) {
        return stop > 0 && intervals[stop] != intervals[stop - 1];
    }

    boolean precedesChange(int stop) {
        return stop + 1 < count() && followsChange(stop + 1);
    }

    /** For each stop, the place of its time among these ascending ones; negative if it has none or precedes a change. */
    int[] places(double[] among) {
        double[] keys = Arrays.stream(among).map(time -> time + 0.0).toArray();
        return IntStream.range(0, count())
                .map(stop -> precedesChange(stop) ? -1 : Arrays.binarySearch(keys, times[stop]))
                .toArray();
    }
}
