package io.extremum.engine.leastsquares.model;

import io.extremum.engine.linalg.SparseMatrix;
import io.extremum.engine.linalg.Vectors;

/** The constraints lower ≤ c(x) ≤ upper of a fit. An absent side is infinite. Each call returns arrays of its own. */
public interface FitConstraints {

    double[] lower();

    double[] upper();

    double[] values(double[] x);

    /** ∂c/∂x, always in the same pattern. */
    SparseMatrix jacobian(double[] x);

    boolean isLinear();

    default int count() {
        return lower().length;
    }

    /** By how much a value lies above the row's upper side (positive) or below its lower side (negative). */
    default double excess(int row, double value) {
        return value - Vectors.clamp(value, lower()[row], upper()[row]);
    }

    static FitConstraints none(int parameterCount) {
        return new Linear(SparseMatrix.zero(0, parameterCount), new double[0], new double[0]);
    }

    /** lower ≤ Ax ≤ upper. */
    record Linear(SparseMatrix a, double[] lower, double[] upper) implements FitConstraints {
        @Override
        public double[] values(double[] x) {
            double[] values = new double[a.rows()];
            a.addProduct(1, x, values);
            return values;
        }

        @Override
        public SparseMatrix jacobian(double[] x) {
            return a.withValues(a.value().clone());
        }

        @Override
        public boolean isLinear() {
            return true;
        }
    }
}
