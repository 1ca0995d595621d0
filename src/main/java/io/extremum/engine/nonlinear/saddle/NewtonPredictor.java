package io.extremum.engine.nonlinear.saddle;

import io.extremum.engine.linalg.SparseMatrix;
import io.extremum.engine.linalg.Triplets;
import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.linalg.ldl.Inertia;
import io.extremum.engine.linalg.ldl.SparseLdl;
import io.extremum.engine.nonlinear.model.NonlinearProgram;
import io.extremum.engine.solve.Budget;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Solves (H + μS)d = −∇f over the variables that no bound holds, where S is +1 for the minimizer and −1 for the maximizer.
 * This is an implicit step of length 1/μ along the flow in which one player descends and the other ascends.
 */
final class NewtonPredictor {
    private static final int MOST_ACTIVE_SET_ROUNDS = 6;

    private final SmoothGame game;
    private final NonlinearProgram payoff;
    private final Budget budget;
    private final SparseMatrix pattern;
    private final int[] positions;
    private final double[] hessian;
    private final double[] values;
    private final SparseLdl ldl;

    NewtonPredictor(SmoothGame game, NonlinearProgram payoff, Budget budget) {
        this.game = game;
        this.payoff = payoff;
        this.budget = budget;
        pattern = payoff.hessianPattern();
        int n = payoff.variableCount();
        Triplets entries = new Triplets(pattern.entryCount() + n);
        for (int j = 0; j < n; j++) {
            for (int p = pattern.start()[j]; p < pattern.start()[j + 1]; p++) {
                entries.add(pattern.index()[p], j, 0);
            }
        }
        IntStream.range(0, n).forEach(j -> entries.add(j, j, 0));
        positions = new int[entries.size()];
        SparseMatrix withDiagonal = entries.toMatrix(n, n, positions);
        hessian = new double[pattern.entryCount()];
        values = new double[withDiagonal.entryCount()];
        ldl = SparseLdl.analyze(withDiagonal, budget);
    }

    void linearize(double[] z) {
        payoff.hessian(z, 1, new double[0], hessian);
    }

    /**
     * A variable that the step takes past a bound is put on it, and the others are solved for again. Empty unless
     * the damped payoff is convex for the minimizer and concave for the maximizer, so other stationary points do not attract.
     */
    Optional<double[]> predict(double[] z, double[] slope, double damping) {
        int n = z.length;
        boolean[] isFixed = new boolean[n];
        double[] point = z.clone();
        IntStream.range(0, n).forEach(j -> isFixed[j] = game.isHeld(j, z[j], slope[j]));
        for (int round = 0; round < MOST_ACTIVE_SET_ROUNDS; round++) {
            if ((round == 0 && !isConvexConcave(isFixed, damping)) || !factor(isFixed, damping)) {
                return Optional.empty();
            }
            double[] moved = new double[n];
            Arrays.setAll(moved, j -> isFixed[j] ? point[j] - z[j] : 0);
            double[] step = Vectors.scaled(-1, slope);
            pattern.withValues(hessian).addSymmetricProduct(-1, moved, step);
            ldl.solve(step);
            boolean isInside = true;
            for (int j = 0; j < n; j++) {
                if (!isFixed[j]) {
                    point[j] = game.confine(j, z[j] + step[j]);
                    isFixed[j] = point[j] != z[j] + step[j];
                    isInside &= !isFixed[j];
                }
            }
            if (isInside) {
                break;
            }
        }
        return Vectors.isFinite(point) ? Optional.of(point) : Optional.empty();
    }

    private boolean isConvexConcave(boolean[] isFixed, double damping) {
        return inertiaOf(isFixed, damping, true)
                .filter(inertia -> inertia.positive() == isFixed.length)
                .isPresent();
    }

    private boolean factor(boolean[] isFixed, double damping) {
        return inertiaOf(isFixed, damping, false)
                .filter(inertia -> inertia.positive() + inertia.negative() == isFixed.length)
                .isPresent();
    }

    /** Factors H + μS, or with {@code ownBlocks} only each player's own block of it, times that player's sign. */
    private Optional<Inertia> inertiaOf(boolean[] isFixed, double damping, boolean ownBlocks) {
        Arrays.fill(values, 0);
        for (int j = 0; j < isFixed.length; j++) {
            for (int p = pattern.start()[j]; p < pattern.start()[j + 1]; p++) {
                int i = pattern.index()[p];
                double weight = ownBlocks ? (game.sign(i) + game.sign(j)) / 2 : 1;
                values[positions[p]] += isFixed[i] || isFixed[j] ? 0 : weight * hessian[p];
            }
            values[positions[hessian.length + j]] += (ownBlocks ? 1 : game.sign(j)) * (isFixed[j] ? 1 : damping);
        }
        return Vectors.isFinite(values) ? ldl.factorIndefinite(values, budget) : Optional.empty();
    }
}
