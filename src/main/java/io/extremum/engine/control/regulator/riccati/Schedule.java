package io.extremum.engine.control.regulator.riccati;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Something that depends on time. Unless it is {@link #isFlowing flowing}, it is held from each break to the next, and
 * gives the same instance all that while.
 *
 * @param breaks the ascending times at which it may jump, and takes the new value
 */
public record Schedule<T>(DoubleFunction<T> values, double[] breaks, boolean isFlowing) {
    public static <T> Schedule<T> constant(T value) {
        return new Schedule<>(time -> value, new double[0], false);
    }

    /** Each value holds from its time on, and the first also before. */
    public static <T> Schedule<T> held(double[] times, List<T> values) {
        double[] breaks = Arrays.copyOfRange(times, 1, times.length);
        return new Schedule<>(time -> values.get(passed(breaks, time)), breaks, false);
    }

    /** A function of the parts, worked out once for each stretch over which they are held. It serves one thread. */
    public static <T> Schedule<T> combining(List<? extends Schedule<?>> parts, DoubleFunction<T> values) {
        double[] all = parts.stream()
                .flatMapToDouble(part -> Arrays.stream(part.breaks()))
                .sorted()
                .toArray();
        double[] breaks = IntStream.range(0, all.length)
                .filter(k -> k == 0 || all[k] > all[k - 1])
                .mapToDouble(k -> all[k])
                .toArray();
        boolean isFlowing = parts.stream().anyMatch(Schedule::isFlowing);
        return new Schedule<>(new Remembered<>(values, breaks, isFlowing), breaks, isFlowing);
    }

    public T at(double time) {
        return values.apply(time);
    }

    public <U> Schedule<U> map(Function<T, U> function) {
        return combining(List.of(this), time -> function.apply(at(time)));
    }

    public boolean isConstant() {
        return !isFlowing && breaks.length == 0;
    }

    /** The first break after {@code from} on the way to {@code to}, in either direction, or else {@code to}. */
    public double nextStop(double from, double to) {
        if (to > from) {
            int next = passed(breaks, from);
            return next < breaks.length ? Math.min(to, breaks[next]) : to;
        }
        int next = passed(breaks, Math.nextDown(from)) - 1;
        return next >= 0 ? Math.max(to, breaks[next]) : to;
    }

    private static int passed(double[] breaks, double time) {
        int found = Arrays.binarySearch(breaks, time + 0.0);
        return found >= 0 ? found + 1 : -found - 1;
    }

    private static final class Remembered<T> implements DoubleFunction<T> {
        private final DoubleFunction<T> values;
        private final double[] breaks;
        private final boolean isFlowing;
        private double key;
        private @Nullable T last;

        Remembered(DoubleFunction<T> values, double[] breaks, boolean isFlowing) {
            this.values = values;
            this.breaks = breaks;
            this.isFlowing = isFlowing;
        }

        @Override
        public T apply(double time) {
            double wanted = isFlowing ? time : passed(breaks, time);
            if (last == null || wanted != key) {
                last = values.apply(time);
                key = wanted;
            }
            return last;
        }
    }
}
