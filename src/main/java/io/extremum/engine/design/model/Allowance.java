package io.extremum.engine.design.model;

import io.extremum.engine.linalg.SparseMatrix;
import io.extremum.engine.linalg.Vectors;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Which weights or counts w a plan may give its measurements: usage · w ≤ limits and 0 ≤ w ≤ repeats. No usage is
 * negative.
 *
 * @param total the most that all together can come to
 * @param isExact whether the limits must be used up
 * @param settingCosts what a unit of each setting of each run takes from the last limit; empty if settings are free
 */
public record Allowance(
        SparseMatrix usage, double[] limits, int repeats, int total, boolean isExact, double[] settingCosts) {
    /** Measurements that share a number of runs, and may be repeated. */
    public static Allowance ofRuns(int measurements, int runs) {
        SparseMatrix ones = SparseMatrix.ofRows(measurements, Vectors.filled(measurements, 1));
        return new Allowance(ones, new double[] {runs}, runs, runs, true, new double[0]);
    }

    public boolean chargesSettings() {
        return settingCosts.length > 0;
    }

    /** What the settings of these runs cost. */
    public double costOf(List<Run> runs) {
        return chargesSettings()
                ? runs.stream()
                        .mapToDouble(run -> Vectors.dot(settingCosts, run.settings()))
                        .sum()
                : 0;
    }

    /** What these runs take from the last limit, by their settings and their measurements. */
    public double spentBy(List<Run> runs) {
        return usedBy(runs)[limits.length - 1];
    }

    private double[] usedBy(List<Run> runs) {
        double[] used = new double[limits.length];
        usage.addProduct(1, Run.weightsOf(runs), used);
        used[used.length - 1] += costOf(runs);
        return used;
    }

    /** By what share of itself the most exceeded limit is exceeded. */
    public double overdraft(List<Run> runs) {
        double[] used = usedBy(runs);
        return IntStream.range(0, used.length)
                .filter(i -> used[i] > limits[i])
                .mapToDouble(i -> (used[i] - limits[i]) / Math.max(Math.abs(used[i]), Math.abs(limits[i])))
                .max()
                .orElse(0);
    }

    /** Each measurement's weight if every limit that it counts against were shared out evenly. */
    public double[] evenWeights() {
        double[] demand = new double[limits.length];
        usage.addProduct(1, Vectors.filled(usage.columns(), 1), demand);
        double[] weights = Vectors.filled(usage.columns(), repeats);
        for (int k = 0; k < weights.length; k++) {
            for (int p = usage.start()[k]; p < usage.start()[k + 1]; p++) {
                weights[k] = Math.min(weights[k], Math.max(0, limits[usage.index()[p]]) / demand[usage.index()[p]]);
            }
        }
        return weights;
    }

    /** The most that one measurement takes from the last limit. */
    public double dearest() {
        return IntStream.range(0, usage.columns())
                .mapToDouble(k -> usage.get(limits.length - 1, k))
                .max()
                .orElse(0);
    }

    /** What is left for the measurements once this much is spent on settings. */
    public Allowance after(double spent) {
        double[] left = limits.clone();
        left[left.length - 1] -= spent;
        return new Allowance(usage, left, repeats, total, isExact, new double[0]);
    }
}
