package io.extremum.engine.leastsquares.linearization;

import io.extremum.engine.leastsquares.descent.Step;
import io.extremum.engine.leastsquares.model.FitConstraints;
import io.extremum.engine.linalg.SparseMatrix;
import io.extremum.engine.linalg.Vectors;

/**
 * The constraints at a point.
 *
 * @param weights on the violations; the same throughout a run
 */
record LinearizedConstraints(FitConstraints source, double[] weights, double[] values, SparseMatrix jacobian) {

    static LinearizedConstraints at(double[] x, FitConstraints source, double[] weights) {
        return new LinearizedConstraints(source, weights, source.values(x), source.jacobian(x));
    }

    static double violation(FitConstraints source, double[] weights, double[] values) {
        double sum = 0;
        for (int i = 0; i < values.length; i++) {
            sum += weights[i] * Math.abs(source.excess(i, values[i]));
        }
        return sum;
    }

    int count() {
        return values.length;
    }

    boolean isFinite() {
        return Vectors.isFinite(values) && Vectors.isFinite(jacobian.value());
    }

    double violation() {
        return violation(source, weights, values);
    }

    double noise(double[] x, double accuracy) {
        double sum = 0;
        for (int i = 0; i < values.length; i++) {
            sum += weights[i] * Math.abs(values[i]);
        }
        for (int j = 0; j < x.length; j++) {
            for (int p = jacobian.start()[j]; p < jacobian.start()[j + 1]; p++) {
                sum += weights[jacobian.index()[p]] * Math.abs(jacobian.value()[p] * x[j]);
            }
        }
        return accuracy * sum;
    }

    /** With values shifted so that the linearization is exact at the step's end. */
    LinearizedConstraints correctedAlong(Step step) {
        double[] shifted = source.values(step.target());
        jacobian.addProduct(-1, step.direction(), shifted);
        return new LinearizedConstraints(source, weights, shifted, jacobian);
    }

    Step describe(double[] direction, double[] target, double slope, double curvature, double[] duals) {
        double[] after = values.clone();
        jacobian.addProduct(1, direction, after);
        double largestDual = 0;
        for (int i = 0; i < duals.length; i++) {
            largestDual = Math.max(largestDual, Math.abs(duals[i]) / weights[i]);
        }
        double restored = violation() - violation(source, weights, after);
        return new Step(direction, target, slope, curvature, restored, duals, largestDual);
    }
}
