package io.extremum.engine.convex.model;

import io.extremum.engine.linalg.SparseMatrix;
import io.extremum.engine.linalg.Vectors;

/**
 * Minimize or maximize ½xᵀQx + cᵀx + offset subject to rowLower ≤ Ax ≤ rowUpper and lower ≤ x ≤ upper.
 *
 * <p>Q is whole and symmetric, and empty in a linear program. An absent bound is infinite; all else is finite.
 */
public record QuadraticProgram(
        boolean maximize,
        SparseMatrix q,
        double[] c,
        double offset,
        SparseMatrix a,
        double[] rowLower,
        double[] rowUpper,
        double[] lower,
        double[] upper) {

    public int variableCount() {
        return c.length;
    }

    public int rowCount() {
        return rowLower.length;
    }

    public boolean isLinear() {
        return Vectors.maxNorm(q.value()) == 0;
    }

    public double objective(double[] x) {
        double sum = offset;
        for (int j = 0; j < c.length; j++) {
            sum += x[j] * (c[j] + 0.5 * q.columnDot(j, x));
        }
        return sum;
    }

    /** This program, or for a maximization that of minimizing the negated objective. */
    public QuadraticProgram asMinimization() {
        if (!maximize) {
            return this;
        }
        SparseMatrix negated = q.withValues(Vectors.scaled(-1, q.value()));
        return new QuadraticProgram(
                false, negated, Vectors.scaled(-1, c), -offset, a, rowLower, rowUpper, lower, upper);
    }
}
