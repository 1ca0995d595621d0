package io.extremum.engine.convex.presolve;

/** Where presolve draws the line between a difference and a rounding error. */
final class Rounding {
    /** Two numbers that agree to this relative size are equal. */
    static final double EQUAL = 1e-13;

    /** A violation below this, relative to 1 + the size of its terms, is not taken for infeasibility. */
    static final double FEASIBLE = 1e-10;

    /** How far a bound may lie from a whole number and be rounded to it. */
    static final double WHOLE = 1e-9;

    private Rounding() {}

    /** a + b, or exactly 0 if they cancel but for rounding. */
    static double sum(double a, double b) {
        double sum = a + b;
        return Math.abs(sum) < EQUAL * Math.abs(a) ? 0 : sum;
    }

    static boolean areEqual(double a, double b) {
        return a == b || Math.abs(a - b) < EQUAL * Math.abs(a);
    }

    /** Whether a lower limit lies above an upper one by more than rounding in terms of this size explains. */
    static boolean exceeds(double lower, double upper, double size) {
        return lower - upper > FEASIBLE * (1 + size);
    }
}
