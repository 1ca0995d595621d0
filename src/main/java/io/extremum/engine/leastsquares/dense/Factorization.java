package io.extremum.engine.leastsquares.dense;

/** A rank-revealing factorization of a matrix A whose columns have lengths of at most about 1. */
public interface Factorization {

    /** Makes a factorization from columns, which it may overwrite, and the size below which a pivot counts as 0. */
    @FunctionalInterface
    interface Maker {
        Factorization of(double[][] columns, int rows, double threshold);
    }

    int rank();

    /** The shortest u that minimizes ‖Au − b‖. */
    double[] solve(double[] b);

    /** The shortest y that minimizes ‖Aᵀy − g‖, for a g that lies in the span of the rows of A. */
    double[] solveTransposed(double[] g);

    /** A basis of the vectors that A maps to zero. */
    double[][] nullSpace();
}
