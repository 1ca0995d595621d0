package io.extremum.engine.leastsquares.descent;

import java.util.Optional;

/**
 * A constrained least-squares problem as the iterations see it. A problem with structure, such as that of multiple
 * shooting, implements this and solves its linearized problem in its own way. One run uses one instance.
 */
public interface Linearizer {

    Evaluation evaluate(double[] x);

    /**
     * Empty if a value or a derivative is not finite. The result may lie at another point than x, if the linearizer knows
     * a better one.
     */
    Optional<Linearization> linearize(double[] x);

    /** A positive size for a variable. It scales the damping of one on which the residuals hardly depend. */
    double typicalSize(int variable, double[] x);

    /** Whether the trust region and the damping leave a variable out. */
    default boolean isUndamped(int variable) {
        return false;
    }
}
