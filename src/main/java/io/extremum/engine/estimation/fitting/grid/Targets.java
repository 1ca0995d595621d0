package io.extremum.engine.estimation.fitting.grid;

import io.extremum.engine.estimation.fitting.model.Reading;
import io.extremum.engine.estimation.fitting.model.Run;
import io.extremum.engine.linalg.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** What the data say that a run's outputs are at a time. */
final class Targets {
    /** By output: the distinct times of its measurements, and the mean at each. */
    private final double[][] times;

    private final double[][] means;
    private final double[] sizes;

    /** {@code distrustsSpikes} replaces each value by the median of it and its neighbours. */
    Targets(Run run, boolean distrustsSpikes) {
        int count = run.outputs().length;
        times = new double[count][];
        means = new double[count][];
        sizes = new double[count];
        Map<Integer, List<Reading>> byOutput = run.readings().stream()
                .filter(reading -> !reading.isTie())
                .collect(Collectors.groupingBy(Reading::output));
        for (int output = 0; output < count; output++) {
            average(output, byOutput.getOrDefault(output, List.of()));
            means[output] = distrustsSpikes ? medians(means[output]) : means[output];
            sizes[output] = Vectors.maxNorm(means[output]);
        }
    }

    /** The output's largest measured magnitude. */
    double size(int output) {
        return sizes[output];
    }

    /**
     * The measurement at this time, or the line between two that are at most {@code reach} apart, or the first if it comes
     * within that reach. Otherwise NaN.
     */
    double at(int output, double time, double reach) {
        double[] known = times[output];
        int found = Arrays.binarySearch(known, time);
        int after = -found - 1;
        if (found >= 0 || after == known.length) {
            return found >= 0 ? means[output][found] : Double.NaN;
        }
        if (after == 0) {
            return known[0] - time <= reach ? means[output][0] : Double.NaN;
        }
        double gap = known[after] - known[after - 1];
        double share = (time - known[after - 1]) / gap;
        return gap <= reach ? (1 - share) * means[output][after - 1] + share * means[output][after] : Double.NaN;
    }

    private void average(int output, List<Reading> readings) {
        double[] distinct = Run.ascending(readings.stream().mapToDouble(Reading::time));
        double[] sums = new double[distinct.length];
        int[] counts = new int[distinct.length];
        int k = 0;
        for (Reading reading : readings) {
            k += reading.time() > distinct[k] ? 1 : 0;
            sums[k] += reading.value();
            counts[k]++;
        }
        Arrays.setAll(sums, i -> sums[i] / counts[i]);
        times[output] = distinct;
        means[output] = sums;
    }

    private static double[] medians(double[] values) {
        double[] medians = values.clone();
        for (int k = 0; k < values.length && values.length >= 3; k++) {
            int centre = Math.max(1, Math.min(values.length - 2, k));
            double[] three = Arrays.copyOfRange(values, centre - 1, centre + 2);
            Arrays.sort(three);
            medians[k] = three[1];
        }
        return medians;
    }
}
