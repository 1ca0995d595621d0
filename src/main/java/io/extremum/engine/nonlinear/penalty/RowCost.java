package io.extremum.engine.nonlinear.penalty;

import io.extremum.engine.nonlinear.attempt.Site;
import io.extremum.engine.nonlinear.subproblem.LocalModel;
import java.util.Map;

/** A smooth convex cost Σ φᵢ(cᵢ) that stands in for the constraints, and is tightened until it enforces them. */
public interface RowCost {

    /** Infinite where the site is not allowed. */
    double at(Site site);

    /** −φᵢ′(cᵢ), the estimates of the multipliers. */
    double[] multipliers(Site site);

    /** Gives each row of the model the quadratic expansion of its cost. */
    void expand(LocalModel model, Site site);

    /** Moves on to the next subproblem, from a minimum of this one. */
    void tighten(Site minimum);

    /** Makes violations dearer, because this subproblem seems to have no minimum. */
    void stiffen();

    /** Whether the parameter has reached the end of its range. */
    boolean isExhausted();

    /** The parameter, for the history. */
    Map<String, Double> details();
}
