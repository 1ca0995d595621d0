package io.extremum.engine.control.realtime.qp;

import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.solve.Budget;
import java.util.Arrays;

/**
 * The Riccati recursion for one choice of active sides. An interval's cost to go is ½ wᵀ M w + vᵀ w. Its controls leave
 * one by one, a free one by elimination and an active one by substitution, and what remains is the cost to go from its
 * states. Either way the control's row of M stays, and tells where the control would go if it were free.
 */
final class Riccati {
    /** A pivot below this share of the control's largest curvature is rounding. */
    private static final double SINGULAR = 1e-13;

    /** The number of multiplications from which a sweep asks the budget at each interval. */
    private static final double LONG_SWEEP = 1e6;

    final double[][] matrices;

    /** For each interval, where each control would go at the last forward pass if it were free. */
    final double[][] wishes;

    /** Each control's largest curvature in the last free sweep. */
    final double[] peaks;

    private final HorizonQp qp;
    private final Budget budget;
    private final int controls;
    private final int states;
    private final int width;
    private final double[][] vectors;
    private final double[] costToGo;
    private final double[] product;
    private final double[] slope;
    private final boolean isLong;

    /** The last interval whose factors are out of date, or −1. */
    private int stale;

    Riccati(HorizonQp qp, Budget budget) {
        this.qp = qp;
        this.budget = budget;
        controls = qp.controls;
        states = qp.states;
        width = qp.width;
        matrices = new double[qp.intervals.length][width * width];
        vectors = new double[qp.intervals.length][width];
        wishes = new double[qp.intervals.length][controls];
        peaks = new double[controls];
        costToGo = new double[states * states];
        product = new double[states * width];
        slope = new double[states];
        isLong = Math.pow(width, 3) * qp.intervals.length > LONG_SWEEP;
    }

    /** Sweeps with nothing active, and tells whether the program is strictly convex. If so, it is for any active set. */
    boolean sweepFree() {
        Arrays.fill(peaks, 0);
        boolean isDefinite = true;
        stale = -1;
        for (int k = qp.count - 1; k >= 0 && !isInterrupted(); k--) {
            assemble(k);
            for (int j = 0; j < controls; j++) {
                peaks[j] = Math.max(peaks[j], Math.abs(matrices[k][j * width + j]));
            }
            for (int j = 0; j < controls; j++) {
                isDefinite &= matrices[k][j * width + j] > SINGULAR * peaks[j];
                eliminate(k, j);
            }
            for (int i = 0; i < controls + qp.intervals[k].rowCount && stale < 0; i++) {
                stale = qp.intervals[k].sides[i] == Interval.FREE ? -1 : k;
            }
        }
        return isDefinite;
    }

    /**
     * Sweeps with nothing active and more curvature in each control, and writes each control's largest curvature beside
     * that. The next solve renews all factors.
     */
    void sweepStiffened(double[] added, double[] largest) {
        Arrays.fill(largest, 0);
        for (int k = qp.count - 1; k >= 0 && !isInterrupted(); k--) {
            assemble(k);
            for (int j = 0; j < controls; j++) {
                largest[j] = Math.max(largest[j], matrices[k][j * width + j]);
                matrices[k][j * width + j] += added[j];
                eliminate(k, j);
            }
        }
        stale = qp.count - 1;
    }

    void setSide(int k, int index, byte side) {
        qp.intervals[k].sides[index] = side;
        stale = Math.max(stale, k);
    }

    /** Renews the factors from the last interval whose sides have changed, and writes the intervals' steps. */
    void solve(double[] first, boolean clamps) {
        for (; stale >= 0 && !isInterrupted(); stale--) {
            factor(stale);
        }
        System.arraycopy(first, 0, qp.endStep, 0, states);
        for (int k = 0; k < qp.count; k++) {
            Interval interval = qp.intervals[k];
            double[] w = interval.step;
            System.arraycopy(qp.endStep, 0, w, controls, states);
            for (int j = controls - 1; j >= 0; j--) {
                int at = j * width + j;
                double pull = vectors[k][j] + Products.dot(matrices[k], at + 1, w, j + 1, width - j - 1);
                wishes[k][j] = -pull / matrices[k][at];
                w[j] = interval.sides[j] == Interval.FREE ? wishes[k][j] : interval.bound(j);
                if (clamps) {
                    w[j] = Vectors.clamp(w[j], interval.lower[j], interval.upper[j]);
                }
            }
            for (int i = 0; i < states; i++) {
                qp.endStep[i] = interval.gap[i] + Products.dot(interval.transition, i * width, w, 0, width);
            }
        }
    }

    /** The slope of the cost to go by a state at the start of an interval, at the solution. */
    double costate(int k, int state) {
        int i = controls + state;
        double sum = vectors[k][i];
        for (int j = controls; j < width; j++) {
            sum += matrices[k][Math.min(i, j) * width + Math.max(i, j)] * qp.intervals[k].step[j];
        }
        return sum;
    }

    private boolean isInterrupted() {
        return isLong && budget.isInterrupted();
    }

    private void factor(int k) {
        Interval interval = qp.intervals[k];
        assemble(k);
        for (int row = 0; row < interval.rowCount; row++) {
            byte side = interval.sides[controls + row];
            if (side != Interval.FREE) {
                addPenalty(k, row, interval.rowValues[row] - qp.side(row, side));
            }
        }
        for (int j = 0; j < controls; j++) {
            if (interval.sides[j] == Interval.FREE) {
                eliminate(k, j);
            } else {
                for (int i = j + 1; i < width; i++) {
                    vectors[k][i] += matrices[k][j * width + i] * interval.bound(j);
                }
            }
        }
    }

    /** M = H + Fᵀ P F and v = g + Fᵀ (P gap + p), with P and p the next interval's cost to go. */
    private void assemble(int k) {
        Interval interval = qp.intervals[k];
        Vectors.copy(interval.hessian, matrices[k]);
        Vectors.copy(interval.gradient, vectors[k]);
        if (k == qp.count - 1) {
            return;
        }
        double[] next = matrices[k + 1];
        for (int i = 0; i < states; i++) {
            for (int j = i; j < states; j++) {
                costToGo[i * states + j] = next[(controls + i) * width + controls + j];
                costToGo[j * states + i] = costToGo[i * states + j];
            }
            slope[i] = vectors[k + 1][controls + i] + Products.dot(costToGo, i * states, interval.gap, 0, states);
        }
        Arrays.fill(product, 0);
        Products.add(costToGo, interval.transition, states, states, width, product);
        Products.addUpper(interval.transition, product, states, width, matrices[k]);
        Products.addTransposed(interval.transition, slope, states, vectors[k]);
    }

    private void addPenalty(int k, int row, double distance) {
        double[] rows = qp.intervals[k].rows;
        double[] matrix = matrices[k];
        int at = row * width;
        for (int i = 0; i < width; i++) {
            double factor = qp.penalties[row] * rows[at + i];
            vectors[k][i] += factor * distance;
            for (int j = i; j < width; j++) {
                matrix[i * width + j] += factor * rows[at + j];
            }
        }
    }

    private void eliminate(int k, int control) {
        double[] matrix = matrices[k];
        int at = control * width;
        if (!(matrix[at + control] > SINGULAR * peaks[control])) {
            matrix[at + control] = peaks[control] > 0 ? peaks[control] : 1;
        }
        double inverse = 1 / matrix[at + control];
        for (int i = control + 1; i < width; i++) {
            double factor = matrix[at + i] * inverse;
            int to = i * width;
            vectors[k][i] -= factor * vectors[k][control];
            for (int j = i; j < width; j++) {
                matrix[to + j] -= factor * matrix[at + j];
            }
        }
    }
}
