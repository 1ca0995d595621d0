package io.extremum.engine.control.realtime.qp;

/** One interval of a {@link HorizonQp}. Its unknown w is the step of the controls, followed by that of the states. */
public final class Interval {
    public static final byte LOWER = -1;
    public static final byte FREE = 0;
    public static final byte UPPER = 1;

    /** The cost is ½ wᵀ hessian w + gradientᵀ w. The matrix is stored by rows, and only its upper triangle is read. */
    public final double[] hessian;

    public final double[] gradient;

    /** The next interval's states move by transition · w + gap. */
    public final double[] transition;

    public final double[] gap;

    /** Hard bounds on the controls' step. */
    public final double[] lower;

    public final double[] upper;

    /** The soft rows are rowValues + rows · w; the first {@link #rowCount} hold here. */
    public final double[] rows;

    public final double[] rowValues;
    public int rowCount;

    /** The active side of each control and then of each row: a guess before a solve, and the answer after it. */
    public final byte[] sides;

    /** The solution w. */
    public final double[] step;

    Interval(int controls, int states, int mostRows) {
        int width = controls + states;
        hessian = new double[width * width];
        gradient = new double[width];
        transition = new double[states * width];
        gap = new double[states];
        lower = new double[controls];
        upper = new double[controls];
        rows = new double[mostRows * width];
        rowValues = new double[mostRows];
        sides = new byte[controls + mostRows];
        step = new double[width];
    }

    /** The bound on which an active control lies. */
    double bound(int control) {
        return sides[control] == LOWER ? lower[control] : upper[control];
    }

    double rowAt(int row, double[] w) {
        return rowValues[row] + Products.dot(rows, row * w.length, w, 0, w.length);
    }

    /** wᵀ hessian w. */
    double curvature(double[] w) {
        int width = w.length;
        double sum = 0;
        for (int i = 0; i < width; i++) {
            int at = i * width + i;
            sum += w[i] * (hessian[at] * w[i] + 2 * Products.dot(hessian, at + 1, w, i + 1, width - i - 1));
        }
        return sum;
    }
}
