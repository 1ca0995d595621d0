package io.extremum.engine.leastsquares.descent;

import java.util.Optional;

/** The problem near a point: minimize ½‖r + Jd‖² subject to the bounds and the linearized constraints. */
public interface Linearization {

    Evaluation evaluation();

    /** ‖r‖, with the weights of the loss. */
    double residualNorm();

    /** The length of each column of J. */
    double[] columnNorms();

    /** The norm of the error with which r is evaluated. */
    double noise();

    /** The error with which the violation is evaluated. */
    double violationNoise();

    /**
     * Solves the linearized problem with ½·damping·‖Dd‖² added, where D is the diagonal {@code scale}. If the constraints
     * cannot be met, or not with entries of Dd within {@code reach}, the step may restore only a part of them. A solver
     * may ignore the reach. A step that cannot be computed holds NaN.
     */
    Step step(double damping, double[] scale, double reach);

    /**
     * The same problem with r and c shifted so that the model is exact at the end of the step. Its step bends with the
     * problem: this is geodesic acceleration for the residuals, and the second-order correction for the constraints.
     */
    default Optional<Linearization> correctedAlong(Step step) {
        return Optional.empty();
    }

    /** The model with the whole Hessian of the Lagrangian in place of JᵀJ, if that is known and convex on the step's face. */
    default Optional<Linearization> withCurvature(Step step) {
        return Optional.empty();
    }

    /** Whether this model came from {@link #withCurvature}. */
    default boolean isCurved() {
        return false;
    }
}
