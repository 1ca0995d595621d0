package io.extremum.engine.control.realtime.qp;

import io.extremum.engine.linalg.Vectors;
import java.util.Arrays;

/**
 * A linear-quadratic control problem from a given first state. The controls have hard bounds. A row that lies a distance
 * d outside its sides costs ½ penalty · d², so the program always has a solution.
 */
public final class HorizonQp {
    public final int controls;
    public final int states;
    public final int width;
    public final Interval[] intervals;

    /** How many of the intervals are in use. */
    public int count;

    /** The step of the states at the end of the last interval. */
    public final double[] endStep;

    /** The usual magnitude of each control and then each state. */
    public final double[] sizes;

    final double[] rowLower;
    final double[] rowUpper;
    final double[] penalties;

    public HorizonQp(int mostIntervals, int controls, double[] sizes, double[] rowLower, double[] rowUpper) {
        this.controls = controls;
        this.sizes = sizes;
        this.rowLower = rowLower;
        this.rowUpper = rowUpper;
        width = sizes.length;
        states = width - controls;
        count = mostIntervals;
        intervals = new Interval[mostIntervals];
        Arrays.setAll(intervals, k -> new Interval(controls, states, rowLower.length));
        endStep = new double[states];
        penalties = new double[rowLower.length];
    }

    /** About what a program and its solver hold. */
    public static double bytes(int intervals, int width, int rows) {
        return (intervals + 2.0) * (Double.BYTES * (4.0 * width + rows + 16) * (width + 4) + 600);
    }

    /** How far a row's value lies above its upper side, or, as a negative number, below its lower one. */
    public double excess(int row, double value) {
        return value - Vectors.clamp(value, rowLower[row], rowUpper[row]);
    }

    /** The slope of a row's penalty at the solution. */
    public double multiplier(Interval interval, int row) {
        return penalties[row] * excess(row, interval.rowAt(row, interval.step));
    }

    /** The rows' penalties before any step. */
    public double penalty() {
        double sum = 0;
        for (int k = 0; k < count; k++) {
            for (int row = 0; row < intervals[k].rowCount; row++) {
                sum += penaltyAt(row, intervals[k].rowValues[row]);
            }
        }
        return sum;
    }

    /** What the solution adds to the cost and the penalties. */
    public double change() {
        double sum = -penalty();
        for (int k = 0; k < count; k++) {
            Interval interval = intervals[k];
            sum += interval.curvature(interval.step) / 2 + Vectors.dot(interval.gradient, interval.step);
            for (int row = 0; row < interval.rowCount; row++) {
                sum += penaltyAt(row, interval.rowAt(row, interval.step));
            }
        }
        return sum;
    }

    /** The largest distance of a row from its sides at the solution. */
    public double violation() {
        double most = 0;
        for (int k = 0; k < count; k++) {
            for (int row = 0; row < intervals[k].rowCount; row++) {
                most = Math.max(most, Math.abs(excess(row, intervals[k].rowAt(row, intervals[k].step))));
            }
        }
        return most;
    }

    /** The most that an interval's cost changes, to first order, as one variable moves by its size. */
    double steepestSlope() {
        double slope = 0;
        for (int k = 0; k < count; k++) {
            for (int i = 0; i < width; i++) {
                slope = Math.max(slope, Math.abs(intervals[k].gradient[i]) * sizes[i]);
            }
        }
        return slope;
    }

    double side(int row, byte side) {
        return side == Interval.LOWER ? rowLower[row] : rowUpper[row];
    }

    private double penaltyAt(int row, double value) {
        double excess = excess(row, value);
        return penalties[row] * excess * excess / 2;
    }
}
