package io.extremum.engine.convex.interior;

import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.linalg.dense.DenseKernels;

/** A primal-dual point with its residuals. Each bound has a slack s > 0 and a multiplier z > 0. */
final class Iterate {
    final double[] x;
    final double[] y;
    final double[] s;
    final double[] z;
    /** b − Ax. */
    final double[] rowResidual;
    /** Qx + c − Aᵀy − Σ sign · z. */
    final double[] dualResidual;
    /** sign · (x − limit) − s. */
    final double[] boundResidual;

    double objective;
    double primalError;
    double dualError;
    /** sᵀz. */
    double complementarity;

    private final StandardForm form;

    Iterate(StandardForm form) {
        this.form = form;
        x = new double[form.n];
        y = new double[form.m];
        s = new double[form.boundCount()];
        z = new double[form.boundCount()];
        rowResidual = new double[form.m];
        dualResidual = new double[form.n];
        boundResidual = new double[form.boundCount()];
    }

    /** The mean product of a slack and its multiplier. */
    double mu() {
        return complementarity / Math.max(1, s.length);
    }

    void updateResiduals() {
        int[] start = form.a.start();
        int[] rowOf = form.a.index();
        double[] entries = form.a.value();
        Vectors.copy(form.b, rowResidual);
        objective = 0;
        for (int j = 0; j < x.length; j++) {
            double curved = form.q.columnDot(j, x);
            double sum = form.c[j] + curved;
            objective += x[j] * (sum - 0.5 * curved);
            for (int p = start[j], end = start[j + 1]; p < end; p++) {
                sum -= entries[p] * y[rowOf[p]];
                rowResidual[rowOf[p]] -= entries[p] * x[j];
            }
            dualResidual[j] = sum;
        }
        double boundError = 0;
        for (int k = 0; k < s.length; k++) {
            int j = form.variable[k];
            dualResidual[j] -= form.sign[k] * z[k];
            double miss = form.sign[k] * (x[j] - form.limit[k]) - s[k];
            // Chasing the rounding of x − limit would stop a slack from falling below it.
            boundResidual[k] = Math.abs(miss) > 1e-15 * (Math.abs(x[j]) + s[k]) ? miss : 0;
            if (Math.abs(boundResidual[k]) > boundError) {
                boundError = Math.abs(boundResidual[k]);
            }
        }
        primalError = Math.max(Vectors.maxNorm(rowResidual), boundError);
        dualError = Vectors.maxNorm(dualResidual);
        complementarity = DenseKernels.dot(s.length, s, 0, z, 0);
    }

    void advance(Direction step, double primalLength, double dualLength) {
        DenseKernels.addScaled(x.length, primalLength, step.solution, 0, x, 0);
        DenseKernels.addScaled(y.length, -dualLength, step.solution, x.length, y, 0);
        Vectors.addScaled(primalLength, step.ds, s);
        Vectors.addScaled(dualLength, step.dz, z);
    }
}
