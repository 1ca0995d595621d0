package io.extremum.engine.nonlinear.descent;

import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.nonlinear.attempt.Site;
import io.extremum.engine.solve.Budget;
import java.util.Arrays;

/** Quasi-Newton directions from a dense inverse Hessian, which a rank-two update fits to each step. */
public final class VariableMetric implements DirectionRule {
    private final double[][] inverse;
    private final boolean isBfgs;
    private boolean hasLearnt;

    private VariableMetric(int n, boolean isBfgs, Budget budget) {
        budget.admit(8L * n * n, "the quasi-Newton matrix (l-bfgs needs none)");
        this.isBfgs = isBfgs;
        inverse = new double[n][n];
    }

    /** The update of Broyden, Fletcher, Goldfarb and Shanno. */
    public static VariableMetric bfgs(int variables, Budget budget) {
        return new VariableMetric(variables, true, budget);
    }

    /** The update of Davidon, Fletcher and Powell. */
    public static VariableMetric dfp(int variables, Budget budget) {
        return new VariableMetric(variables, false, budget);
    }

    @Override
    public double[] direction(Site site, double[] gradient, boolean[] pinned) {
        return Vectors.scaled(-1, hasLearnt ? times(gradient) : gradient);
    }

    @Override
    public void learn(double[] step, double[] change) {
        double curvature = Vectors.dot(step, change);
        if (!(curvature > 1e-12 * Vectors.norm(step) * Vectors.norm(change))) {
            return;
        }
        if (!hasLearnt) {
            double scale = curvature / Vectors.dot(change, change);
            for (int i = 0; i < inverse.length; i++) {
                Arrays.fill(inverse[i], 0);
                inverse[i][i] = scale;
            }
            hasLearnt = true;
        }
        double[] image = times(change);
        double modelled = Vectors.dot(change, image);
        if (!isBfgs && modelled < curvature) {
            // DFP hardly ever corrects a matrix that is too small, so it is first sized up (Oren and Luenberger).
            for (double[] row : inverse) {
                Vectors.scale(curvature / modelled, row);
            }
            Vectors.scale(curvature / modelled, image);
            modelled = curvature;
        }
        for (int i = 0; i < inverse.length; i++) {
            // With s the step and v = Hy, BFGS adds ((1 + yᵀv/sᵀy) ssᵀ − svᵀ − vsᵀ)/sᵀy, and DFP ssᵀ/sᵀy − vvᵀ/yᵀv.
            double alongStep = isBfgs ? (1 + modelled / curvature) * step[i] - image[i] : step[i];
            Vectors.addScaled(alongStep / curvature, step, inverse[i]);
            Vectors.addScaled(isBfgs ? -step[i] / curvature : -image[i] / modelled, image, inverse[i]);
        }
    }

    @Override
    public boolean forget() {
        boolean knewSomething = hasLearnt;
        hasLearnt = false;
        return knewSomething;
    }

    @Override
    public boolean knowsLength() {
        return hasLearnt;
    }

    /** DFP corrects a poor matrix only under accurate searches. */
    @Override
    public double flatness() {
        return isBfgs ? 0.9 : 0.1;
    }

    private double[] times(double[] vector) {
        double[] product = new double[vector.length];
        Arrays.setAll(product, i -> Vectors.dot(inverse[i], vector));
        return product;
    }
}
