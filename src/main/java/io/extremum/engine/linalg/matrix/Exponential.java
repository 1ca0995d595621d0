package io.extremum.engine.linalg.matrix;

/** The matrix exponential, by balancing, scaling and squaring around the diagonal Padé approximant of degree 6. */
public final class Exponential {
    /** Up to this norm the approximant is exact to rounding (Moler and Van Loan). */
    private static final double SMALL_NORM = 0.5;

    private Exponential() {}

    public static Dense of(Dense matrix) {
        double[] scale = Balancing.of(matrix);
        Dense balanced = Balancing.similar(matrix, scale);
        int halvings = halvings(balanced);
        // Squaring E − I rather than E keeps the slow modes of a stiff matrix.
        Dense excess = excessOfSmall(balanced.times(Math.scalb(1.0, -halvings)));
        for (int k = 0; k < halvings; k++) {
            excess = excess.times(excess).plus(2, excess);
        }
        return Balancing.similar(excess.shifted(1), Balancing.inverse(scale));
    }

    /** How often the matrix must be halved to be small. */
    public static int halvings(Dense matrix) {
        double norm = matrix.rowSumNorm();
        return norm > SMALL_NORM && Double.isFinite(norm) ? Math.getExponent(norm / SMALL_NORM) + 1 : 0;
    }

    /** exp(M) − I for a matrix that needs no halving. */
    public static Dense excessOfSmall(Dense matrix) {
        Dense second = matrix.times(matrix);
        Dense fourth = second.times(second);
        Dense even = fourth.times(second)
                .times(1.0 / 665280)
                .plus(1.0 / 792, fourth)
                .plus(5.0 / 44, second)
                .shifted(1);
        Dense odd =
                matrix.times(fourth.times(1.0 / 15840).plus(1.0 / 66, second).shifted(0.5));
        return even.minus(odd).solve(odd.times(2));
    }
}
