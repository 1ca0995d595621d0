package io.extremum.engine.nonlinear.model;

/**
 * The parts of which a program's objective and rows are sums, so that each can be given its own curvature.
 *
 * @param variables for each part, the variables that it uses; parts may have some in common
 */
public record Summands(int[][] variables, Gradients gradients) {

    /** The parts' shares in the gradient of objectiveWeight · f + Σ rowWeights[i] · cᵢ. */
    @FunctionalInterface
    public interface Gradients {
        /** New arrays, each over its part's variables. */
        double[][] at(double[] x, double objectiveWeight, double[] rowWeights);
    }
}
