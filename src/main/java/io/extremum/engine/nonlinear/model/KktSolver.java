package io.extremum.engine.nonlinear.model;

import io.extremum.engine.solve.Budget;

/**
 * Factors and solves the Newton system of a program with n variables and m rows:
 *
 * <pre>
 * [ H + P   Jᵀ ]
 * [   J    −D  ]
 * </pre>
 *
 * H and J have the program's own patterns, and P and D are diagonal and not negative. Dᵢ is 0 for an equation, and
 * positive, from tiny to huge, for an inequality or a regularized row. A fixed variable keeps its place, with zeros in
 * H and J and a 1 in P. The caller refines the solutions.
 */
public interface KktSolver {

    /** How the signs of the eigenvalues compare with the n positive and m negative ones that a minimum has. */
    enum Inertia {
        CORRECT,
        /** More than m are negative: the caller raises P. */
        NONCONVEX,
        /** Some are 0, or fewer than m are negative: the caller raises D, and then P. */
        SINGULAR;

        public static Inertia of(int negative, int zero, int rows) {
            return negative > rows ? NONCONVEX : zero > 0 || negative < rows ? SINGULAR : CORRECT;
        }
    }

    /** Must not change the arrays. When the budget is interrupted it may return anything at once. */
    Inertia factor(double[] hessian, double[] jacobian, double[] primalDiagonal, double[] dualDiagonal, Budget budget);

    /** Replaces n + m right-hand sides by the solution. Called only after a factorization that was correct. */
    void solve(double[] vector);

    /** Asked when refinement fails: makes later factorizations more careful, or tells that they cannot be. */
    default boolean improveAccuracy() {
        return false;
    }
}
