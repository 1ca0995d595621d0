package io.extremum.engine.estimation.filter;

import io.extremum.engine.linalg.dense.DenseKernels;
import io.extremum.engine.linalg.matrix.Dense;
import io.extremum.engine.linalg.matrix.Semidefinite;

/**
 * What a map and its noise make of a belief. If the state is its mean plus Uᵀe, the image is {@code mean} plus slopeᵀe
 * plus noiseᵀe′, with e and e′ independent and standard normal.
 */
final class Image {
    final double[] mean;
    final double[][] slope;
    final double[][] noise;
    int size;
    int noiseRows;

    Image(int states, int mostValues, int mostNoiseRows) {
        mean = new double[mostValues];
        slope = new double[states][mostValues];
        noise = new double[mostNoiseRows][mostValues];
    }

    /** Sets the slope for a map with this Jacobian, of which only the states' columns are read, and clears the noise. */
    void linearize(Belief belief, double[] jacobian, int values, int width) {
        int n = belief.size;
        size = values;
        noiseRows = 0;
        for (int j = 0; j < n; j++) {
            for (int i = 0; i < values; i++) {
                slope[j][i] = DenseKernels.dot(n - j, belief.root, j * n + j, jacobian, i * width + j);
            }
        }
    }

    /** For the map that multiplies the states, followed by the known values, by this matrix. */
    void ofLinear(Belief belief, Dense matrix, double[] known) {
        int n = belief.size;
        int width = matrix.columns();
        linearize(belief, matrix.data(), matrix.rows(), width);
        for (int i = 0; i < size; i++) {
            mean[i] = DenseKernels.dot(n, matrix.data(), i * width, belief.mean, 0)
                    + DenseKernels.dot(width - n, matrix.data(), i * width + n, known, 0);
        }
    }

    void addNoise(Dense root) {
        for (int k = 0; k < root.rows(); k++) {
            System.arraycopy(root.data(), k * size, noise[noiseRows++], 0, size);
        }
    }

    /** The root of a covariance; not finite if that is not. */
    static Dense rootOf(Dense covariance) {
        return covariance.isFinite() ? Semidefinite.of(covariance).root() : covariance;
    }
}
