package io.extremum.engine.control.bellman;

import io.extremum.engine.control.bellman.model.BellmanOptions;
import io.extremum.engine.control.bellman.model.Features;
import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.linalg.dense.DenseCholesky;
import java.util.Arrays;

/**
 * Q = wᵀφ(state, action). After each batch of samples w moves along (Σφφᵀ)⁻¹ Σφδ, the least-squares fit of the errors δ,
 * so the units of the basis functions and their overlap do not matter.
 */
final class LinearQ implements QFunction {
    private static final int SAMPLES_PER_WEIGHT = 10;
    private static final int SMALLEST_BATCH = 100;
    private static final double RIDGE = 1e-10;

    private final Features features;
    private final BellmanOptions.Learning learning;
    private final double discount;
    private final int count;
    private final double[] weights;
    private final double[] phi;
    private final double[] gram;
    private final double[] moments;
    private final DenseCholesky cholesky;
    private int gathered;
    private int batches;

    LinearQ(Features features, BellmanOptions.Learning learning, double discount) {
        this.features = features;
        this.learning = learning;
        this.discount = discount;
        count = features.count();
        weights = new double[count];
        phi = new double[count];
        gram = new double[count * count];
        moments = new double[count];
        cholesky = new DenseCholesky(count);
    }

    @Override
    public int unknownCount() {
        return count;
    }

    @Override
    public double value(int state, int action) {
        features.evaluate(state, action, phi);
        return Vectors.dot(weights, phi);
    }

    @Override
    public void learn(int state, int action, double error) {
        features.evaluate(state, action, phi);
        for (int i = 0; i < count; i++) {
            if (phi[i] != 0) {
                moments[i] += phi[i] * error;
                for (int j = 0; j < count; j++) {
                    gram[i * count + j] += phi[i] * phi[j];
                }
            }
        }
        if (++gathered == Math.max(SMALLEST_BATCH, SAMPLES_PER_WEIGHT * count)) {
            update();
        }
    }

    private void update() {
        for (int i = 0; i < count; i++) {
            double diagonal = gram[i * count + i];
            gram[i * count + i] = diagonal == 0 ? 1 : diagonal * (1 + RIDGE);
        }
        if (cholesky.factor(gram)) {
            cholesky.solve(moments);
            Vectors.addScaled(QFunction.rate(learning, discount, batches++), moments, weights);
        } else {
            // Only a basis function that is not finite gets past the ridge.
            Arrays.fill(weights, Double.NaN);
        }
        Arrays.fill(gram, 0);
        Arrays.fill(moments, 0);
        gathered = 0;
    }

    @Override
    public double[] weights() {
        return weights.clone();
    }
}
