package io.extremum.engine.estimation.filter;

import io.extremum.engine.linalg.dense.DenseKernels;
import io.extremum.engine.solve.Budget;

/** The smoother of Rauch, Tung and Striebel in square-root form: it keeps each state's distribution given the next. */
final class Smoother {
    private final int n;
    private final int stride;

    /** For each move: the means before and after it, the regression of the earlier state on the later, and its root. */
    private final double[] log;

    private final Triangle triangle;
    private final double[] shift;
    private int moves;

    Smoother(int states, long mostMoves, Budget budget) {
        n = states;
        stride = 2 * n * (n + 1);
        long entries = mostMoves * stride;
        budget.admit(entries < Integer.MAX_VALUE - 8 ? entries * Double.BYTES : Long.MAX_VALUE, "the smoother");
        log = new double[Math.toIntExact(entries)];
        triangle = new Triangle(n);
        shift = new double[n];
    }

    int moves() {
        return moves;
    }

    void remember(double[] before, double[] after, Triangle joint) {
        int at = moves++ * stride;
        System.arraycopy(before, 0, log, at, n);
        System.arraycopy(after, 0, log, at + n, n);
        joint.regress(n);
        joint.copyBlock(0, n, n, log, at + 2 * n);
        joint.copyBlock(n, n, n, log, at + 2 * n + n * n);
    }

    /** Takes the belief back over the last move that is left. */
    void retreat(Belief belief) {
        int at = --moves * stride;
        int regression = at + 2 * n;
        for (int i = 0; i < n; i++) {
            shift[i] = belief.mean[i] - log[at + n + i];
        }
        System.arraycopy(log, at, belief.mean, 0, n);
        triangle.clear(n);
        for (int i = 0; i < n; i++) {
            DenseKernels.addScaled(n, shift[i], log, regression + i * n, belief.mean, 0);
            System.arraycopy(log, regression + n * n + i * n, triangle.rows[i], 0, n);
        }
        for (int i = 0; i < n; i++) {
            for (int k = i; k < n; k++) {
                DenseKernels.addScaled(n, belief.root[i * n + k], log, regression + k * n, triangle.incoming, 0);
            }
            triangle.absorb();
        }
        triangle.copyBlock(0, 0, n, belief.root, 0);
    }
}
