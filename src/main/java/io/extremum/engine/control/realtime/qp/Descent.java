package io.extremum.engine.control.realtime.qp;

import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.solve.Budget;

/**
 * The primal active-set method. Its point keeps the dynamics and the bounds, and moves toward the Riccati solution as
 * far as the bounds allow and the cost falls, so it cannot cycle.
 */
final class Descent {
    private static final int ROUNDS_PER_SIDE = 10;
    private static final int MOST_BISECTIONS = 200;

    private final HorizonQp qp;
    private final Riccati riccati;
    private final Sides sides;
    private final double[][] points;
    private final double[] endPoint;
    private final double[] direction;
    private final double[][] rowStarts;
    private final double[][] rowSlopes;

    Descent(HorizonQp qp, Riccati riccati, Sides sides) {
        this.qp = qp;
        this.riccati = riccati;
        this.sides = sides;
        points = new double[qp.intervals.length][qp.width];
        endPoint = new double[qp.states];
        direction = new double[qp.width];
        rowStarts = new double[qp.intervals.length][qp.penalties.length];
        rowSlopes = new double[qp.intervals.length][qp.penalties.length];
    }

    /** Whether it reached the solution. The intervals' steps keep the bounds either way. */
    boolean solve(double[] first, Budget budget) {
        start(first);
        long mostRounds = (long) ROUNDS_PER_SIDE * (qp.count + 5) * (qp.controls + qp.penalties.length);
        for (long round = 0; round < mostRounds && !budget.isInterrupted(); round++) {
            riccati.solve(first, false);
            double longest = longestStep();
            double length = bestStep(longest);
            if (Double.isNaN(length)) {
                break;
            }
            boolean hasChanged = length == longest && longest < 1 && holdBlocking(longest);
            move(length);
            for (int k = 0; k < qp.count; k++) {
                hasChanged |= sides.followRows(k, points[k]);
            }
            if (!hasChanged && !release()) {
                return finish(true);
            }
        }
        return finish(false);
    }

    private void start(double[] first) {
        riccati.solve(first, true);
        Vectors.copy(qp.endStep, endPoint);
        for (int k = 0; k < qp.count; k++) {
            Interval interval = qp.intervals[k];
            Vectors.copy(interval.step, points[k]);
            for (int j = 0; j < qp.controls; j++) {
                if (interval.step[j] == interval.lower[j] || interval.step[j] == interval.upper[j]) {
                    sides.set(k, j, interval.step[j] == interval.lower[j] ? Interval.LOWER : Interval.UPPER);
                }
            }
            sides.followRows(k, points[k]);
        }
    }

    private boolean finish(boolean isSolved) {
        Vectors.copy(endPoint, qp.endStep);
        for (int k = 0; k < qp.count; k++) {
            Vectors.copy(points[k], qp.intervals[k].step);
        }
        return isSolved;
    }

    private boolean release() {
        boolean hasChanged = false;
        for (int k = 0; k < qp.count; k++) {
            hasChanged |= sides.release(k);
        }
        return hasChanged;
    }

    private double longestStep() {
        double longest = 1;
        for (int k = 0; k < qp.count; k++) {
            for (int j = 0; j < qp.controls; j++) {
                longest = Math.min(longest, room(k, j));
            }
        }
        return longest;
    }

    private boolean holdBlocking(double length) {
        for (int k = 0; k < qp.count; k++) {
            for (int j = 0; j < qp.controls; j++) {
                if (room(k, j) <= length) {
                    sides.set(k, j, sides.sideOfControl(qp.intervals[k], j));
                }
            }
        }
        return true;
    }

    /** The share of its way that a control can go. */
    private double room(int k, int control) {
        Interval interval = qp.intervals[k];
        byte side = sides.sideOfControl(interval, control);
        if (side == Interval.FREE) {
            return 1;
        }
        double bound = side == Interval.LOWER ? interval.lower[control] : interval.upper[control];
        double ahead = side * (bound - points[k][control]);
        return ahead <= 0 ? 0 : ahead / Math.abs(interval.step[control] - points[k][control]);
    }

    /** The cost along the way is convex and piecewise quadratic. The result lies at its minimum or barely beyond. */
    private double bestStep(double longest) {
        double curvature = measureWay();
        if (!Double.isFinite(curvature)) {
            return Double.NaN;
        }
        double low = 0;
        double high = longest;
        if (slopeAt(high, curvature) <= 0) {
            return high;
        }
        for (int round = 0; round < MOST_BISECTIONS && high - low > 1e-9 * high; round++) {
            double middle = (low + high) / 2;
            if (slopeAt(middle, curvature) > 0) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high;
    }

    /** Notes how each row runs along the way, and returns the cost's curvature with the sides as they are. */
    private double measureWay() {
        double curvature = 0;
        for (int k = 0; k < qp.count; k++) {
            Interval interval = qp.intervals[k];
            for (int i = 0; i < qp.width; i++) {
                direction[i] = interval.step[i] - points[k][i];
            }
            curvature += interval.curvature(direction);
            for (int row = 0; row < interval.rowCount; row++) {
                double slope = Products.dot(interval.rows, row * qp.width, direction, 0, qp.width);
                rowStarts[k][row] = interval.rowAt(row, points[k]);
                rowSlopes[k][row] = slope;
                curvature += interval.sides[qp.controls + row] == Interval.FREE ? 0 : qp.penalties[row] * slope * slope;
            }
        }
        return curvature;
    }

    /** With the sides as they are the minimum is at 1; each row that has changed sides on the way corrects that. */
    private double slopeAt(double length, double curvature) {
        double slope = (length - 1) * curvature;
        for (int k = 0; k < qp.count; k++) {
            for (int row = 0; row < qp.intervals[k].rowCount; row++) {
                byte side = qp.intervals[k].sides[qp.controls + row];
                double value = rowStarts[k][row] + length * rowSlopes[k][row];
                double assumed = side == Interval.FREE ? 0 : value - qp.side(row, side);
                slope += qp.penalties[row] * rowSlopes[k][row] * (qp.excess(row, value) - assumed);
            }
        }
        return slope;
    }

    private void move(double length) {
        for (int k = 0; k < qp.count; k++) {
            blend(points[k], qp.intervals[k].step, length);
        }
        blend(endPoint, qp.endStep, length);
    }

    private static void blend(double[] point, double[] target, double length) {
        for (int i = 0; i < point.length; i++) {
            point[i] = length == 1 ? target[i] : point[i] + length * (target[i] - point[i]);
        }
    }
}
