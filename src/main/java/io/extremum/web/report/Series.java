package io.extremum.web.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Points in the order of {@code x}; a {@code y} that is NaN is a gap.
 *
 * @param colour series of one plot with the same number share a colour
 */
public record Series(String label, Style style, int colour, double[] x, double[] y) {
    static final int MOST_POINTS = 1500;
    private static final int KEPT_OF_A_RUN = 3;

    public enum Style {
        LINE,
        /** Held from each point to the next. */
        STEPS,
        POINTS,
        /** Points on stalks from zero. */
        STEMS,
        BOUND,
        /** An edge of a band: first its lower, and as the next series its upper. */
        BAND
    }

    /** Sorted, and cut down to the ends and each run's lowest point, highest point and first gap, so that no spike is lost. */
    Series forDrawing() {
        int[] order = IntStream.range(0, Math.min(x.length, y.length))
                .filter(i -> Double.isFinite(x[i]))
                .toArray();
        if (IntStream.range(1, order.length).anyMatch(k -> x[order[k]] < x[order[k - 1]])) {
            return at(Arrays.stream(order)
                            .boxed()
                            .sorted(Comparator.comparingDouble(i -> x[i]))
                            .mapToInt(Integer::intValue))
                    .thinned();
        }
        return at(Arrays.stream(order)).thinned();
    }

    private Series thinned() {
        if (x.length <= MOST_POINTS) {
            return this;
        }
        long runs = (MOST_POINTS - 2) / KEPT_OF_A_RUN;
        IntStream extremes = IntStream.range(0, (int) runs)
                .flatMap(run -> extremes((int) (run * (long) x.length / runs), (int) ((run + 1L) * x.length / runs)));
        return at(IntStream.concat(IntStream.of(0, x.length - 1), extremes)
                .sorted()
                .distinct());
    }

    private IntStream extremes(int from, int to) {
        int lowest = -1;
        int highest = -1;
        int gap = -1;
        for (int i = from; i < to; i++) {
            if (Double.isFinite(y[i])) {
                lowest = lowest < 0 || y[i] < y[lowest] ? i : lowest;
                highest = highest < 0 || y[i] > y[highest] ? i : highest;
            } else if (gap < 0) {
                gap = i;
            }
        }
        return IntStream.of(lowest, highest, gap).filter(i -> i >= 0);
    }

    private Series at(IntStream indices) {
        int[] kept = indices.toArray();
        return new Series(
                label,
                style,
                colour,
                Arrays.stream(kept).mapToDouble(i -> x[i]).toArray(),
                Arrays.stream(kept).mapToDouble(i -> y[i]).toArray());
    }
}
