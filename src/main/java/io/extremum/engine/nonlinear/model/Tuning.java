package io.extremum.engine.nonlinear.model;

import org.jspecify.annotations.Nullable;

/**
 * The options that only some methods have. Where one is absent, each method takes its own default.
 *
 * @param restart after how many steps conjugate gradients start again from the gradient
 * @param memory how many pairs L-BFGS keeps
 * @param penalty the first penalty weight
 * @param barrier the first barrier parameter; the interior-point method takes it after a warm start without duals
 * @param radius the first trust-region radius, or the first step of a direct search
 * @param population of the evolutionary search
 * @param inexact whether Newton's method solves for its step by truncated conjugate gradients
 * @param polish whether a local method finishes a random search
 */
public record Tuning(
        @Nullable LineSearchRule lineSearch,
        @Nullable Conjugacy conjugacy,
        @Nullable Interpolant interpolant,
        @Nullable Integer restart,
        @Nullable Integer memory,
        @Nullable Double penalty,
        @Nullable Double barrier,
        @Nullable Double radius,
        @Nullable Integer population,
        boolean inexact,
        boolean polish) {

    public static final Tuning DEFAULT = new Tuning(null, null, null, null, null, null, null, null, null, false, false);

    public static Tuning ofBarrier(double barrier) {
        return new Tuning(null, null, null, null, null, null, barrier, null, null, false, false);
    }

    /** How far to go along a direction. */
    public enum LineSearchRule {
        /** To the first minimum. */
        EXACT,
        /** Back from a full step until the decrease is sufficient. */
        ARMIJO,
        /** Until the decrease is sufficient and the slope has flattened (the strong Wolfe conditions). */
        WOLFE
    }

    /** The formula for the weight of the last direction in conjugate gradients. */
    public enum Conjugacy {
        FLETCHER_REEVES,
        POLAK_RIBIERE
    }

    /** The polynomial that interpolation minimizes: through three values, or through two values and their slopes. */
    public enum Interpolant {
        QUADRATIC,
        CUBIC
    }
}
