package io.extremum.engine.linalg.dense;

import io.extremum.engine.solve.Budget;

/**
 * Eliminates the leading columns of a front in their given order. In a definite or quasi-definite matrix each pivot has
 * the sign of the diagonal entry that it started as (Vanderbei, "Symmetric Quasidefinite Matrices"). A pivot that has
 * lost that sign, or all its digits, is replaced by a safe one.
 */
public final class StaticPivoting {
    private static final int NARROW = 8;
    private static final double LOST = 1e-15;
    private static final double REPLACEMENT = 1e-6;

    private StaticPivoting() {}

    public static boolean isLost(double pivot, double original) {
        return !((original < 0 ? -pivot : pivot) > LOST * Math.abs(original));
    }

    /** Large enough that the rounding noise in the pivot's column stays noise in L. */
    public static double replacement(double pivot, double original) {
        double size = Math.max(REPLACEMENT * Math.abs(original), Math.abs(pivot) / REPLACEMENT);
        return Math.copySign(size > 0 ? size : 1, original);
    }

    /**
     * Eliminates {@code pivots} columns and returns how many pivots were replaced.
     *
     * @param original by label, the diagonal of the matrix before any elimination
     */
    public static int factor(Front front, int pivots, double[] original, Budget budget) {
        int replaced = factorColumns(front, 0, pivots, original, budget);
        front.update(0, pivots, pivots, front.order(), budget);
        return replaced;
    }

    private static int factorColumns(Front front, int from, int to, double[] original, Budget budget) {
        if (to - from > NARROW) {
            int middle = from + ((to - from) / 2 + NARROW - 1) / NARROW * NARROW;
            int replaced = factorColumns(front, from, middle, original, budget);
            front.update(from, middle, middle, to, budget);
            return replaced + factorColumns(front, middle, to, original, budget);
        }
        int replaced = 0;
        for (int k = from; k < to; k++) {
            double pivot = front.entries()[k * front.order() + k];
            double started = original[front.labels()[k]];
            if (isLost(pivot, started)) {
                pivot = replacement(pivot, started);
                replaced++;
            }
            front.eliminate(k, pivot, to);
        }
        return replaced;
    }
}
