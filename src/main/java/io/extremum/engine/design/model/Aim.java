package io.extremum.engine.design.model;

/**
 * What a design is for.
 *
 * <p>A measurement y with the standard deviation σ enters as a <em>row</em> of {@link #width} numbers: ∂y/∂p / σ, each
 * entry times its parameter if the scaling is relative, and then the derivative of that along each of {@code spread}.
 *
 * @param interest the numbers of the parameters whose covariance counts
 * @param values the parameters' assumed values
 * @param spread for a robust design, the half-axes d of the parameters' ellipsoid: Σ d dᵀ = γ² Σ
 */
public record Aim(Criterion criterion, int[] interest, double[] values, boolean isRelative, double[][] spread) {
    public int parameterCount() {
        return values.length;
    }

    public boolean isRobust() {
        return spread.length > 0;
    }

    /** The stretches of {@link #parameterCount} numbers in a row. */
    public int layers() {
        return 1 + spread.length;
    }

    public int width() {
        return layers() * values.length;
    }

    /** The criterion in the user's terms, from the logarithm of a variance in which the searches work. */
    public double criterionOf(double logarithm) {
        return Math.exp(criterion.power() * logarithm);
    }
}
