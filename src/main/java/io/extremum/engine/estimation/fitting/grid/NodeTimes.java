package io.extremum.engine.estimation.fitting.grid;

import io.extremum.engine.estimation.fitting.model.EstimationMethod;
import io.extremum.engine.estimation.fitting.model.EstimationOptions;
import io.extremum.engine.estimation.fitting.model.Run;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Where a method first puts a run's nodes. */
final class NodeTimes {
    private static final int USUAL_INTERVALS = 200;
    private static final int MOST_UNASKED = 1000;
    private static final int SAMPLES_PER_INTERVAL = 5;
    private static final int LEAST_COLLOCATED = 10;

    private NodeTimes() {}

    /** Shooting nodes lie at sample times, where the data tell the states; collocation reads outputs only at nodes. */
    static double[] of(Run run, EstimationMethod method, int asked) {
        double[] samples = run.readingTimes();
        int gaps = samples.length - 1;
        double duration = run.end() - run.start();
        if (method == EstimationMethod.SINGLE_SHOOTING || gaps == 0) {
            return new double[] {run.start()};
        }
        if (method == EstimationMethod.COLLOCATION) {
            DoubleStream changes = run.model().inputs().stream()
                    .flatMapToDouble(input -> Arrays.stream(input.times()))
                    .filter(time -> time > run.start() && time < run.end());
            double[] breaks = Run.ascending(DoubleStream.concat(Arrays.stream(samples), changes));
            return run.subdivided(breaks, duration / (asked == EstimationOptions.FROM_DATA ? LEAST_COLLOCATED : asked));
        }
        if (asked > gaps) {
            return run.subdivided(samples, duration / asked);
        }
        int count = asked == EstimationOptions.FROM_DATA
                ? Math.min(gaps, Math.max(USUAL_INTERVALS, Math.min(MOST_UNASKED, gaps / SAMPLES_PER_INTERVAL)))
                : asked;
        return IntStream.rangeClosed(0, count)
                .mapToDouble(k -> samples[(int) ((long) k * gaps / count)])
                .toArray();
    }
}
