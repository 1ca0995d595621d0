package io.extremum.engine.design.search;

import io.extremum.engine.design.information.Information;
import io.extremum.engine.design.information.Objective;
import io.extremum.engine.design.information.Slope;
import io.extremum.engine.design.model.Allowance;
import io.extremum.engine.linalg.SparseMatrix;
import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.solve.Budget;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Whole counts on given measurements within an {@link Allowance}, and the moves that improve them. */
public final class Selection {
    /** Costs that add up to a limit must not fail by rounding. */
    private static final double SLACK = 1e-9;

    static final double LEAST_GAIN = 1e-10;
    private static final double SMOOTHING = 1e-6;

    final Information information;
    final Objective objective;
    final List<double[]> measurements;
    final Allowance allowance;
    private final double[] counts;
    private final double[] used;
    private final double[] trial;

    /** Nothing is chosen yet. */
    public Selection(Information information, Objective objective, List<double[]> measurements, Allowance allowance) {
        this.information = information;
        this.objective = objective;
        this.measurements = measurements;
        this.allowance = allowance;
        counts = new double[measurements.size()];
        used = new double[allowance.limits().length];
        trial = information.known();
    }

    public double[] counts() {
        return counts.clone();
    }

    public double value() {
        return objective.value(sum());
    }

    /** Takes these counts as they are. */
    public void set(double[] others) {
        Vectors.copy(others, counts);
        Arrays.fill(used, 0);
        allowance.usage().addProduct(1, counts, used);
    }

    /** Sum-up rounding: goes through the weights in this order, and takes a measurement when half a one is owed. */
    public void sumUp(double[] weights, int[] order) {
        set(new double[counts.length]);
        double owed = 0;
        for (int k : order) {
            owed += weights[k];
            if (owed >= 0.5 && weights[k] > SLACK && fits(k)) {
                change(k, 1);
                owed--;
            }
        }
    }

    /** Fills the allowance, then swaps one measurement for another until no swap gains. */
    public void exchange(Budget budget) {
        fill(budget);
        for (boolean hasMoved = true; hasMoved; ) {
            hasMoved = false;
            for (int out = 0; out < counts.length && !budget.isInterrupted(); out++) {
                if (counts[out] > 0 && replace(out)) {
                    hasMoved = true;
                    fill(budget);
                }
            }
        }
    }

    /** Leaves local optima: replaces a random part, exchanges again, and keeps what is better. */
    public void shake(int times, SplittableRandom random, Budget budget) {
        double[] best = counts();
        double bestValue = value();
        for (int time = 0; time < times && !budget.isInterrupted(); time++) {
            int[] chosen =
                    IntStream.range(0, counts.length).filter(k -> counts[k] > 0).toArray();
            int removed = 0;
            for (int k : chosen) {
                if (random.nextBoolean()) {
                    change(k, -1);
                    removed++;
                }
            }
            for (int attempt = 0; attempt < 4 * chosen.length && removed > 0; attempt++) {
                int k = random.nextInt(counts.length);
                if (fits(k)) {
                    change(k, 1);
                    removed--;
                }
            }
            exchange(budget);
            if (value() < bestValue - LEAST_GAIN) {
                best = counts();
                bestValue = value();
            }
            set(best);
        }
    }

    double[] sum() {
        return information.sum(measurements, counts);
    }

    boolean fits(int k) {
        SparseMatrix usage = allowance.usage();
        for (int p = usage.start()[k]; p < usage.start()[k + 1]; p++) {
            double limit = allowance.limits()[usage.index()[p]];
            if (used[usage.index()[p]] + usage.value()[p] > limit + SLACK * Math.abs(limit)) {
                return false;
            }
        }
        return counts[k] < allowance.repeats();
    }

    void change(int k, int by) {
        SparseMatrix usage = allowance.usage();
        counts[k] += by;
        for (int p = usage.start()[k]; p < usage.start()[k + 1]; p++) {
            used[usage.index()[p]] += by * usage.value()[p];
        }
    }

    private void fill(Budget budget) {
        while (!budget.isInterrupted()) {
            int best = bestAddition(sum(), Double.POSITIVE_INFINITY, k -> true);
            if (best < 0) {
                return;
            }
            change(best, 1);
        }
    }

    /** A convex objective lies above its tangent, so a measurement that gains less than the one that goes cannot help. */
    private boolean replace(int out) {
        double[] sum = sum();
        double value = objective.value(sum);
        Slope slope = objective.aim().isRobust()
                ? null
                : objective.slope(sum, SMOOTHING).orElse(null);
        double lost = slope == null ? 0 : information.gain(slope.prices(), measurements.get(out));
        double doubt = slope == null ? 0 : value - slope.floor();
        IntPredicate mayHelp = k ->
                k != out && (slope == null || information.gain(slope.prices(), measurements.get(k)) > lost - doubt);
        change(out, -1);
        int best = bestAddition(sum(), value - LEAST_GAIN, mayHelp);
        int in = best < 0 ? out : best;
        change(in, 1);
        // Near a singular sum the order of adding matters; only a gain in value() itself rules out a cycle.
        if (in != out && !(value() < value)) {
            change(in, -1);
            change(out, 1);
            return false;
        }
        return in != out;
    }

    /** The measurement that brings the objective furthest below {@code toBeat}; −1 if none does. */
    private int bestAddition(double[] sum, double toBeat, IntPredicate isTried) {
        int best = -1;
        double least = toBeat;
        for (int k = 0; k < counts.length; k++) {
            if (fits(k) && isTried.test(k)) {
                Vectors.copy(sum, trial);
                information.add(trial, measurements.get(k), 1);
                double value = objective.value(trial);
                if (value < least) {
                    least = value;
                    best = k;
                }
            }
        }
        return best;
    }
}
