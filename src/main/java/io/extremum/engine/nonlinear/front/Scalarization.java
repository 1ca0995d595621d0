package io.extremum.engine.nonlinear.front;

import io.extremum.engine.linalg.Vectors;
import java.util.stream.IntStream;

/** Minimize Σ wᵢfᵢ subject to fᵢ ≤ bᵢ, where an absent bound is infinite. */
public record Scalarization(double[] weights, double[] bounds) {

    public static Scalarization weighted(double[] weights) {
        return new Scalarization(weights, Vectors.filled(weights.length, Double.POSITIVE_INFINITY));
    }

    /** Minimizes the last objective. */
    public static Scalarization bounded(double[] bounds) {
        return new Scalarization(alone(bounds.length - 1, bounds.length).weights(), bounds);
    }

    static Scalarization alone(int objective, int count) {
        double[] weights = new double[count];
        weights[objective] = 1;
        return weighted(weights);
    }

    /** The objectives that have a bound. */
    int[] boundedObjectives() {
        return IntStream.range(0, bounds.length)
                .filter(i -> Double.isFinite(bounds[i]))
                .toArray();
    }

    boolean admits(double[] values) {
        return IntStream.range(0, values.length).allMatch(i -> values[i] <= bounds[i]);
    }
}
