package io.extremum.engine.estimation.fitting.model;

import io.extremum.engine.dynamics.model.DynamicModel;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * One experiment, from its start to its last reading.
 *
 * @param parameters a value for each of the model's parameters; unknowns overwrite theirs
 * @param own the numbers of the unknowns that belong to this run alone
 * @param outputs nodes in the model's variables
 * @param readings at least one; they are put in order of time, those of one time staying as given
 * @param hints one for each state
 */
public record Run(
        String name,
        DynamicModel model,
        double[] parameters,
        double start,
        int[] own,
        int[] outputs,
        List<Reading> readings,
        List<Hint> hints,
        List<PathLimit> limits) {
    private static final int EVEN_INTERVALS = 100;

    /** What is known of a state before the fit. The guess is a node in the time and the parameters. */
    public record Hint(double lower, double upper, OptionalInt guess) {}

    /** Sides between which an output must stay at all {@link #courseTimes}. */
    public record PathLimit(int constraint, int output, double lower, double upper) {}

    public Run {
        readings = readings.stream()
                .sorted(Comparator.comparingDouble(Reading::time))
                .toList();
    }

    public double end() {
        return readings.get(readings.size() - 1).time();
    }

    /** The start and the times of the readings, each once. */
    public double[] readingTimes() {
        return ascending(
                DoubleStream.concat(DoubleStream.of(start), readings.stream().mapToDouble(Reading::time)));
    }

    /** The times of the readings, with even ones between those that lie far apart. */
    public double[] courseTimes() {
        return subdivided(readingTimes(), (end() - start) / EVEN_INTERVALS);
    }

    /** The times, with each gap cut into even parts of at most about this length. */
    public double[] subdivided(double[] times, double longest) {
        DoubleStream.Builder all = DoubleStream.builder().add(times[0]);
        for (int k = 1; k < times.length; k++) {
            double gap = times[k] - times[k - 1];
            int parts = (int) Math.ceil(gap / longest - 1e-6);
            for (int part = 1; part < parts; part++) {
                double time = times[k - 1] + gap * part / parts;
                all.add(model.isDiscrete() ? Math.rint(time) : time);
            }
            all.add(times[k]);
        }
        return ascending(all.build());
    }

    public Run withReadings(int[] otherOwn, int[] otherOutputs, List<Reading> others) {
        return new Run(name, model, parameters, start, otherOwn, otherOutputs, others, hints, limits);
    }

    public static double[] ascending(DoubleStream times) {
        double[] sorted = times.map(time -> time + 0.0).toArray();
        Arrays.sort(sorted);
        return IntStream.range(0, sorted.length)
                .filter(k -> k == 0 || sorted[k] > sorted[k - 1])
                .mapToDouble(k -> sorted[k])
                .toArray();
    }
}
