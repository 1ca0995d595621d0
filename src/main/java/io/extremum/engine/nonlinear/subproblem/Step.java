package io.extremum.engine.nonlinear.subproblem;

import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.nonlinear.attempt.Site;
import io.extremum.engine.nonlinear.model.NonlinearPoint;

/**
 * The solution d of a {@link LocalModel}.
 *
 * @param reducedCosts of the variables' own bounds; those of a trust region are left out
 * @param rows c + Jd, the rows as the model predicts them
 * @param slope ∇fᵀd
 * @param curvature dᵀHd, with any shift of the diagonal
 */
public record Step(
        double[] direction, double[] rowDuals, double[] reducedCosts, double[] rows, double slope, double curvature) {

    /** The Hessian's mean curvature along the step. */
    public double stiffness() {
        return curvature / Vectors.dot(direction, direction);
    }

    /** The multipliers that lie this share of the way from earlier ones to this step's. */
    public double[] rowDualsFrom(double[] earlier, double share) {
        double[] blend = Vectors.scaled(1 - share, earlier);
        Vectors.addScaled(share, rowDuals, blend);
        return blend;
    }

    /** The site with this step's multipliers. */
    public NonlinearPoint multipliersAt(Site site) {
        return new NonlinearPoint(site.x(), rowDuals, reducedCosts);
    }
}
