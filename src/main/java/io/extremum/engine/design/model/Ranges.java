package io.extremum.engine.design.model;

import io.extremum.engine.linalg.Vectors;
import java.util.stream.IntStream;

/** Lower and upper limits; an absent one is infinite. */
public record Ranges(double[] lower, double[] upper) {
    public int count() {
        return lower.length;
    }

    public boolean isFree(int index) {
        return lower[index] < upper[index];
    }

    public boolean hasFreedom() {
        return IntStream.range(0, count()).anyMatch(this::isFree);
    }

    public boolean isCrossed() {
        return IntStream.range(0, count()).anyMatch(index -> lower[index] > upper[index]);
    }

    /** How far a value lies outside; 0 within. */
    public double excess(int index, double value) {
        return Math.max(0, Math.max(lower[index] - value, value - upper[index]));
    }

    /** The larger magnitude of the finite limits. */
    public double size(int index) {
        return Math.max(
                Double.isFinite(lower[index]) ? Math.abs(lower[index]) : 0,
                Double.isFinite(upper[index]) ? Math.abs(upper[index]) : 0);
    }

    /** The width of a finite range; otherwise the size of a value in it, or 1. */
    public double reach(int index, double value) {
        double width = upper[index] - lower[index];
        return Double.isFinite(width) ? width : Math.max(1, Math.abs(value));
    }

    public double clamp(int index, double value) {
        return Vectors.clamp(value, lower[index], upper[index]);
    }
}
