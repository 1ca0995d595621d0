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

    public QuadraticProgram withBounds(double[] newLower, double[] newUpper) {
        return new QuadraticProgram(maximize, q, c, offset, a, rowLower, rowUpper, newLower, newUpper);
    }

    public QuadraticProgram withRows(SparseMatrix matrix, double[] lowerSides, double[] upperSides) {
        return new QuadraticProgram(maximize, q, c, offset, matrix, lowerSides, upperSides, lower, upper);
    }

    public QuadraticProgram withCosts(double[] costs) {
        return new QuadraticProgram(maximize, q, costs, offset, a, rowLower, rowUpper, lower, upper);
    }

    /** The search for any feasible point. */
    public QuadraticProgram withoutObjective() {
        int n = c.length;
        return new QuadraticProgram(
                false, SparseMatrix.zero(n, n), new double[n], 0, a, rowLower, rowUpper, lower, upper);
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
