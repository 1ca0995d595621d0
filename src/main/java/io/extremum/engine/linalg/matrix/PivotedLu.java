package io.extremum.engine.linalg.matrix;

import io.extremum.engine.linalg.Vectors;
import java.util.Arrays;

/** Gaussian elimination with partial pivoting by scaled rows, in whole-row operations that the JIT vectorises. */
final class PivotedLu {
    private final double[][] factors;
    private final int[] origin;

    PivotedLu(Dense matrix) {
        factors = matrix.toRows();
        int order = factors.length;
        origin = new int[order];
        Arrays.setAll(origin, i -> i);
        double[] size = new double[order];
        Arrays.setAll(size, i -> Vectors.maxNorm(factors[i]));
        for (int k = 0; k < order; k++) {
            int best = k;
            for (int i = k + 1; i < order; i++) {
                if (Math.abs(factors[i][k]) / size[origin[i]] > Math.abs(factors[best][k]) / size[origin[best]]) {
                    best = i;
                }
            }
            double[] pivotRow = factors[best];
            factors[best] = factors[k];
            factors[k] = pivotRow;
            int pivotOrigin = origin[best];
            origin[best] = origin[k];
            origin[k] = pivotOrigin;
            for (int i = k + 1; i < order; i++) {
                factors[i][k] /= pivotRow[k];
                subtract(factors[i][k], pivotRow, factors[i], k + 1);
            }
        }
    }

    Dense solve(Dense sides) {
        double[][] x = sides.selectRows(origin).toRows();
        for (int i = 0; i < x.length; i++) {
            for (int k = 0; k < i; k++) {
                subtract(factors[i][k], x[k], x[i], 0);
            }
        }
        for (int i = x.length - 1; i >= 0; i--) {
            for (int k = i + 1; k < x.length; k++) {
                subtract(factors[i][k], x[k], x[i], 0);
            }
            for (int j = 0; j < x[i].length; j++) {
                x[i][j] /= factors[i][i];
            }
        }
        return Dense.of(x.length, sides.columns(), (i, j) -> x[i][j]);
    }

    private static void subtract(double factor, double[] from, double[] to, int first) {
        if (factor != 0) {
            for (int j = first; j < to.length; j++) {
                to[j] -= factor * from[j];
            }
        }
    }
}
