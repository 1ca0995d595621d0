package io.extremum.engine.control.realtime.qp;

import static io.extremum.engine.control.realtime.qp.Interval.FREE;
import static io.extremum.engine.control.realtime.qp.Interval.LOWER;
import static io.extremum.engine.control.realtime.qp.Interval.UPPER;

/** The rules by which bounds and rows become active or free. Each tells whether it changed a side. */
final class Sides {
    /** A side changes only for more than this share of the numbers compared, so that rounding cannot make it cycle. */
    private static final double ROUNDING = 1e-13;

    private final HorizonQp qp;
    private final Riccati riccati;

    Sides(HorizonQp qp, Riccati riccati) {
        this.qp = qp;
        this.riccati = riccati;
    }

    /** Frees the active controls that would move inward. */
    boolean release(int k) {
        Interval interval = qp.intervals[k];
        boolean hasChanged = false;
        for (int j = 0; j < qp.controls; j++) {
            if (interval.sides[j] != FREE && interval.lower[j] < interval.upper[j]) {
                double inward = interval.sides[j] * (interval.bound(j) - riccati.wishes[k][j]);
                hasChanged |= inward > margin(j, interval.bound(j)) && set(k, j, FREE);
            }
        }
        return hasChanged;
    }

    /** Holds the controls whose steps lie beyond a bound. */
    boolean hold(int k) {
        Interval interval = qp.intervals[k];
        boolean hasChanged = false;
        for (int j = 0; j < qp.controls; j++) {
            byte side = sideOfControl(interval, j);
            hasChanged |= side != FREE && set(k, j, side);
        }
        return hasChanged;
    }

    /** The bound beyond which a control's step lies, if any. */
    byte sideOfControl(Interval interval, int control) {
        double step = interval.step[control];
        return beyond(step, interval.lower[control], interval.upper[control], margin(control, step));
    }

    /** Makes active the rows that w violates, and frees those that it meets. */
    boolean followRows(int k, double[] w) {
        Interval interval = qp.intervals[k];
        boolean hasChanged = false;
        for (int row = 0; row < interval.rowCount; row++) {
            double value = interval.rowValues[row];
            double magnitude = Math.abs(value);
            for (int i = 0; i < w.length; i++) {
                double term = interval.rows[row * w.length + i] * w[i];
                value += term;
                magnitude += Math.abs(term);
            }
            double margin = ROUNDING * magnitude;
            byte side = interval.sides[qp.controls + row];
            boolean stays = side != FREE
                    && (qp.rowLower[row] == qp.rowUpper[row] || side * (value - qp.side(row, side)) >= -margin);
            if (!stays) {
                hasChanged |= set(k, qp.controls + row, beyond(value, qp.rowLower[row], qp.rowUpper[row], margin));
            }
        }
        return hasChanged;
    }

    boolean set(int k, int index, byte side) {
        if (qp.intervals[k].sides[index] == side) {
            return false;
        }
        riccati.setSide(k, index, side);
        return true;
    }

    private double margin(int control, double step) {
        return ROUNDING * (qp.sizes[control] + Math.abs(step));
    }

    private static byte beyond(double value, double lower, double upper, double margin) {
        return value > upper + margin ? UPPER : value < lower - margin ? LOWER : FREE;
    }
}
