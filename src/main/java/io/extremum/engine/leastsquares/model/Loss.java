package io.extremum.engine.leastsquares.model;

import io.extremum.engine.linalg.dense.DenseKernels;

/**
 * The cost of one residual. The smooth kinds are ½ C² ρ((r/C)²) with the scale C, where ρ(z) is z (squared), z up to 1
 * and 2√z − 1 beyond (Huber), 2(√(1 + z) − 1) (soft L1) or ln(1 + z) (Cauchy).
 */
public record Loss(LossKind kind, double scale) {
    public static final Loss SQUARED = new Loss(LossKind.SQUARED, 1);

    public boolean isSquared() {
        return kind == LossKind.SQUARED;
    }

    public double cost(double r) {
        double size = Math.abs(r);
        return switch (kind) {
            case SQUARED -> 0.5 * r * r;
            case HUBER -> size <= scale ? 0.5 * r * r : scale * (size - 0.5 * scale);
            case SOFT_L1 -> r * r / (Math.sqrt(1 + square(r)) + 1);
            case CAUCHY -> 0.5 * scale * scale * Math.log1p(square(r));
            case ABSOLUTE, MAXIMUM -> size;
        };
    }

    /** The weight w for which w·r is the slope of a smooth cost; 1 for the other kinds. */
    public double weight(double r) {
        return switch (kind) {
            case SQUARED, ABSOLUTE, MAXIMUM -> 1;
            case HUBER -> Math.abs(r) <= scale ? 1 : scale / Math.abs(r);
            case SOFT_L1 -> 1 / Math.sqrt(1 + square(r));
            case CAUCHY -> 1 / (1 + square(r));
        };
    }

    /** The second derivative of a smooth cost; 1 for the other kinds. */
    public double curvature(double r) {
        double w = weight(r);
        return switch (kind) {
            case SQUARED, ABSOLUTE, MAXIMUM -> 1;
            case HUBER -> Math.abs(r) <= scale ? 1 : 0;
            case SOFT_L1 -> w * w * w;
            case CAUCHY -> w * (2 * w - 1);
        };
    }

    /** The objective of the first {@code count} residuals. */
    public double total(double[] residuals, int count) {
        if (isSquared()) {
            return 0.5 * DenseKernels.dot(count, residuals, 0, residuals, 0);
        }
        double total = 0;
        for (int i = 0; i < count; i++) {
            total = combine(total, cost(residuals[i]));
        }
        return total;
    }

    /** The objective of two sets of residuals together. */
    public double combine(double first, double second) {
        return kind == LossKind.MAXIMUM ? Math.max(first, second) : first + second;
    }

    private double square(double r) {
        return (r / scale) * (r / scale);
    }
}
