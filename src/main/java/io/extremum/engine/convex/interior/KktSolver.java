package io.extremum.engine.convex.interior;

import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.linalg.dense.DenseKernels;
import io.extremum.engine.solve.Budget;
import java.util.ArrayList;
import java.util.List;

/**
 * Solves [Q + D, Aᵀ; A, 0] u = r. The factored matrix carries proximal terms ρI and −δI, which make it quasi-definite
 * whatever the ranks of A and Q. Conjugate residuals then remove as much of their effect, and of rounding, as the step
 * needs. When the fast factors no longer allow that, the solver moves to the pivoted augmented system for good.
 */
final class KktSolver {
    private static final double RHO = 1e-12;
    private static final double DELTA = 1e-12;
    private static final double PIVOTED_RHO = 1e-14;
    private static final double PIVOTED_DELTA = 1e-18;
    private static final int MAX_REFINEMENTS = 6;
    /** The share of a sum's terms that no solver can get right. */
    private static final double ROUNDING = 4e-16;

    private final StandardForm form;
    private final Budget budget;
    private final double[] diagonal;
    private final double[] residual;
    private final double[] weights;
    private final List<double[]> directions = new ArrayList<>();
    private final List<double[]> images = new ArrayList<>();
    private CondensedSystem system;
    private boolean isPivoted;
    private int refinements;

    KktSolver(StandardForm form, Budget budget) {
        this.form = form;
        this.budget = budget;
        diagonal = new double[form.n];
        residual = new double[form.n + form.m];
        weights = new double[form.n + form.m];
        system = CondensedSystem.inOrder(form, budget);
    }

    /** D, for the caller to fill before {@link #factor()}. */
    double[] diagonal() {
        return diagonal;
    }

    /** Roughly how many solves take as long as one factorization. */
    double solvesPerFactorization() {
        double solve = 2.0 * system.ldl().fill() + 4.0 * form.a.entryCount() + 20.0 * form.n;
        return (0.15 * system.ldl().work() + 8.0 * system.ldl().fill()) / solve;
    }

    /** How many steps the last refinement took. */
    int refinements() {
        return refinements;
    }

    /** Returns false if the budget was interrupted. */
    boolean factor() {
        return system.factor(diagonal, isPivoted ? PIVOTED_RHO : RHO, isPivoted ? PIVOTED_DELTA : DELTA, budget);
    }

    /** Makes the next factorization more stable, if that can be done. */
    boolean stabilize() {
        if (isPivoted) {
            return system.ldl().tightenPivoting();
        }
        isPivoted = true;
        system = CondensedSystem.pivoted(form, budget);
        return true;
    }

    void solve(double[] side, double[] solution) {
        system.solve(side, solution);
    }

    /**
     * Improves a solution until its errors in the dual and the primal equations are within the given sizes.
     *
     * @return the largest error that is left, as a multiple of what was allowed
     */
    double refine(double[] side, double[] solution, double dualError, double primalError) {
        multiply(solution, residual);
        for (int i = 0; i < residual.length; i++) {
            weights[i] = 1 / ((i < form.n ? dualError : primalError) + 10 * ROUNDING * Math.abs(side[i]));
            residual[i] = (side[i] - residual[i]) * weights[i];
        }
        double error = Vectors.maxNorm(residual);
        for (refinements = 0; error > 1 && refinements < MAX_REFINEMENTS && !budget.isInterrupted(); refinements++) {
            double before = error;
            if (!reduceResidual(solution)) {
                break;
            }
            error = Vectors.maxNorm(residual);
            if (refinements > 1 && error > 0.9 * before) {
                break;
            }
        }
        return error;
    }

    /** One step of the generalized conjugate residual method, with the factors as preconditioner. */
    private boolean reduceResidual(double[] solution) {
        int size = residual.length;
        if (directions.size() == refinements) {
            directions.add(new double[size]);
            images.add(new double[size]);
        }
        double[] direction = directions.get(refinements);
        double[] image = images.get(refinements);
        for (int i = 0; i < size; i++) {
            image[i] = residual[i] / weights[i];
        }
        system.solve(image, direction);
        multiply(direction, image);
        for (int i = 0; i < size; i++) {
            image[i] *= weights[i];
        }
        double whole = Math.sqrt(DenseKernels.dot(size, image, 0, image, 0));
        for (int k = 0; k < refinements; k++) {
            double overlap = DenseKernels.dot(size, image, 0, images.get(k), 0);
            Vectors.addScaled(-overlap, images.get(k), image);
            Vectors.addScaled(-overlap, directions.get(k), direction);
        }
        double length = Math.sqrt(DenseKernels.dot(size, image, 0, image, 0));
        if (!(length > 1e-6 * whole && Double.isFinite(length))) {
            return false;
        }
        Vectors.scale(1 / length, image);
        Vectors.scale(1 / length, direction);
        double step = DenseKernels.dot(size, image, 0, residual, 0);
        Vectors.addScaled(step, direction, solution);
        Vectors.addScaled(-step, image, residual);
        return true;
    }

    /** The product with the matrix that keeps only the smallest proximal terms, and so is never singular. */
    private void multiply(double[] u, double[] product) {
        int n = form.n;
        int[] start = form.a.start();
        int[] rowOf = form.a.index();
        double[] entries = form.a.value();
        for (int i = n; i < product.length; i++) {
            product[i] = -PIVOTED_DELTA * u[i];
        }
        for (int j = 0; j < n; j++) {
            double sum = (diagonal[j] + PIVOTED_RHO) * u[j];
            for (int p = start[j], end = start[j + 1]; p < end; p++) {
                sum += entries[p] * u[n + rowOf[p]];
                product[n + rowOf[p]] += entries[p] * u[j];
            }
            product[j] = sum;
        }
        if (!form.isLinear()) {
            form.q.addTransposedProduct(1, u, product);
        }
    }
}
