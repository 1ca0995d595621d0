package io.extremum.engine.control.bellman.grid;

import io.extremum.engine.linalg.Vectors;
import java.util.Arrays;

/** The ascending points of one coordinate. */
public final class Axis {
    /** A value this near to a point, as a share of the spacing, lies on it. */
    static final double SNAP = 1e-9;

    private final double[] points;
    private final boolean clamps;
    private final double cellsPerUnit;

    /** If it {@code clamps}, a value beyond an end counts as that end. */
    public Axis(double[] points, boolean clamps) {
        this.points = points;
        this.clamps = clamps;
        cellsPerUnit = points.length == 1 ? 0 : (points.length - 1) / (points[points.length - 1] - points[0]);
    }

    /** Evenly spaced points, each weighed from both ends so that round numbers stay round. */
    public static double[] even(double lower, double upper, int count) {
        double[] points = new double[count];
        Arrays.setAll(
                points,
                k -> k == 0 ? lower : k == count - 1 ? upper : (lower * (count - 1 - k) + upper * k) / (count - 1));
        return points;
    }

    public double[] points() {
        return points;
    }

    public int count() {
        return points.length;
    }

    public double magnitude() {
        return Math.max(Math.abs(points[0]), Math.abs(points[points.length - 1]));
    }

    /** The value itself, or the nearest end if the axis clamps. */
    double confine(double value) {
        return clamps ? Vectors.clamp(value, points[0], points[points.length - 1]) : value;
    }

    /** The place of a value, counted in cells: a whole number on a point, and NaN beyond the ends. */
    public double place(double value) {
        if (points.length == 1) {
            return Math.abs(value - points[0]) <= SNAP * Math.abs(points[0]) ? 0 : Double.NaN;
        }
        int cell = cellOf(value);
        double width = points[cell + 1] - points[cell];
        double share = (value - points[cell]) / width;
        double slack = SNAP + 0x1p-50 * Math.abs(points[cell]) / width;
        if (Math.abs(share) <= slack) {
            return cell;
        }
        if (Math.abs(share - 1) <= slack) {
            return cell + 1;
        }
        return share > 0 && share < 1 ? cell + share : Double.NaN;
    }

    /** On an even axis the first guess is right, up to rounding. */
    private int cellOf(double value) {
        int last = points.length - 2;
        int guess = Math.max(0, Math.min(last, (int) ((value - points[0]) * cellsPerUnit)));
        if ((guess == 0 || points[guess] <= value) && (guess == last || value <= points[guess + 1])) {
            return guess;
        }
        int found = Arrays.binarySearch(points, value + 0.0);
        return Math.max(0, Math.min(last, found >= 0 ? found : -found - 2));
    }
}
