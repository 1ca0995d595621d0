package io.extremum.engine.estimation.filter;

import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.linalg.dense.DenseKernels;
import java.util.Arrays;

/**
 * The unscented transform (Julier and Uhlmann), with the mean ± √(n + κ) times each column of the covariance's lower
 * Cholesky factor, and the mean itself with the weight κ / (n + κ). A pair's difference is the slope, and its bend counts
 * as noise, so the root needs no downdate.
 */
final class SigmaPoints {
    /** Writes the values at a state, or tells that it cannot. */
    @FunctionalInterface
    interface Mapping {
        boolean apply(double[] state, double[] values);
    }

    private final double kappa;
    private final double[] state;
    private final double[] values;

    SigmaPoints(int states, int mostValues, double kappa) {
        this.kappa = kappa;
        state = new double[states];
        values = new double[mostValues];
    }

    boolean transform(Belief belief, Mapping mapping, int size, Image image) {
        int n = belief.size;
        double reach = Math.sqrt(n + kappa);
        image.size = size;
        image.noiseRows = kappa > 0 ? n + 1 : n;
        Arrays.fill(image.mean, 0);
        for (int j = 0; j < n; j++) {
            if (!mapping.apply(point(belief, j, reach), image.noise[j])
                    || !mapping.apply(point(belief, j, -reach), values)) {
                return false;
            }
            for (int i = 0; i < size; i++) {
                image.slope[j][i] = (image.noise[j][i] - values[i]) / (2 * reach);
                image.noise[j][i] = (image.noise[j][i] + values[i]) / 2;
                image.mean[i] += image.noise[j][i] / (n + kappa);
            }
        }
        if (kappa > 0) {
            if (!mapping.apply(belief.mean, image.noise[n])) {
                return false;
            }
            DenseKernels.addScaled(size, kappa / (n + kappa), image.noise[n], 0, image.mean, 0);
        }
        for (int j = 0; j < image.noiseRows; j++) {
            double weight = (j < n ? 1 : Math.sqrt(kappa)) / reach;
            for (int i = 0; i < size; i++) {
                image.noise[j][i] = weight * (image.noise[j][i] - image.mean[i]);
            }
        }
        return true;
    }

    private double[] point(Belief belief, int column, double reach) {
        Vectors.copy(belief.mean, state);
        DenseKernels.addScaled(belief.size, reach, belief.root, column * belief.size, state, 0);
        return state;
    }
}
