package io.extremum.engine.design.information;

import io.extremum.engine.design.model.Aim;
import io.extremum.engine.design.model.Experiment;
import io.extremum.engine.design.model.Precision;
import io.extremum.engine.design.model.Weighted;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Sums of information in a {@link Basis}. A sum is one array: M = Σ w J Jᵀ, row by row, and for a robust design then
 * its derivative Σ w (H Jᵀ + J Hᵀ) along each axis of the spread. Rows are rotated ones.
 */
public final class Information {
    private final Basis basis;
    private final int rank;
    private final int layers;
    private final double[] known;

    /** {@code earlier} is what every plan adds to, in rows that are not yet rotated. */
    public Information(Basis basis, List<Weighted> earlier) {
        this.basis = basis;
        rank = basis.rank();
        layers = basis.aim().layers();
        known = new double[layers * rank * rank];
        earlier.forEach(measurement -> add(known, basis.rotate(measurement.rows()), measurement.weight()));
    }

    /** The precision that these measurements give, by a singular value decomposition of their rows. */
    public static Precision assess(Aim aim, List<Weighted> measurements, double threshold, double[] leastSizes) {
        Basis basis = new Basis(aim, measurements, threshold, leastSizes);
        if (basis.undeterminedOfInterest().length > 0) {
            return new Precision(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, basis.covariance());
        }
        double[] sum = new Information(basis, measurements).known;
        Objective objective = new Objective(basis);
        return new Precision(
                aim.criterionOf(objective.value(sum)), aim.criterionOf(objective.nominal(sum)), basis.covariance());
    }

    public Basis basis() {
        return basis;
    }

    /** A new sum that holds what was known before. */
    public double[] known() {
        return known.clone();
    }

    public double[] sum(List<double[]> measurements, double[] weights) {
        double[] sum = known();
        for (int i = 0; i < weights.length; i++) {
            if (weights[i] != 0) {
                add(sum, measurements.get(i), weights[i]);
            }
        }
        return sum;
    }

    /** The rotated rows of each of a run's measurements; empty where the model fails. */
    public List<double[]> observe(Experiment experiment, double[] settings) {
        double[] rows = new double[experiment.rowCount() * basis.aim().width()];
        if (!experiment.observe(settings, rows)) {
            return List.of();
        }
        double[] rotated = basis.rotate(rows);
        int length = rotated.length / experiment.measurementCount();
        return IntStream.range(0, experiment.measurementCount())
                .mapToObj(k -> Arrays.copyOfRange(rotated, k * length, (k + 1) * length))
                .toList();
    }

    public void add(double[] sum, double[] rows, double weight) {
        for (int row = 0; row < rows.length; row += layers * rank) {
            addOuter(sum, 0, weight, rows, row, row);
            for (int layer = 1; layer < layers; layer++) {
                addOuter(sum, layer, weight, rows, row, row + layer * rank);
                addOuter(sum, layer, weight, rows, row + layer * rank, row);
            }
        }
    }

    /** The inner product of symmetric {@code prices}, shaped like a sum, with the information of these rows. */
    public double gain(double[] prices, double[] rows) {
        double gain = 0;
        for (int row = 0; row < rows.length; row += layers * rank) {
            for (int layer = 0; layer < layers; layer++) {
                for (int i = 0; i < rank; i++) {
                    gain += (layer == 0 ? 1 : 2) * rows[row + layer * rank + i] * dot(prices, layer, i, rows, row);
                }
            }
        }
        return gain;
    }

    /** Adds {@code factor} times the gradient of {@link #gain} by the rows to {@code into}, from {@code offset} on. */
    public void addGainGradient(double[] prices, double[] rows, double factor, double[] into, int offset) {
        for (int row = 0; row < rows.length; row += layers * rank) {
            for (int layer = 0; layer < layers; layer++) {
                int other = row + layer * rank;
                for (int i = 0; i < rank; i++) {
                    into[offset + row + i] += 2 * factor * dot(prices, layer, i, rows, other);
                    if (layer > 0) {
                        into[offset + other + i] += 2 * factor * dot(prices, layer, i, rows, row);
                    }
                }
            }
        }
    }

    private void addOuter(double[] sum, int layer, double weight, double[] rows, int left, int right) {
        for (int i = 0, at = layer * rank * rank; i < rank; i++, at += rank) {
            double factor = weight * rows[left + i];
            for (int j = 0; j < rank; j++) {
                sum[at + j] += factor * rows[right + j];
            }
        }
    }

    private double dot(double[] prices, int layer, int i, double[] rows, int from) {
        double sum = 0;
        for (int j = 0, at = (layer * rank + i) * rank; j < rank; j++) {
            sum += prices[at + j] * rows[from + j];
        }
        return sum;
    }
}
