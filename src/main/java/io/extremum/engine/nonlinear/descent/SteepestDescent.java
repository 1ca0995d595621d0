package io.extremum.engine.nonlinear.descent;

import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.nonlinear.attempt.Site;

/** The direction against the gradient. */
public final class SteepestDescent implements DirectionRule {

    @Override
    public double[] direction(Site site, double[] gradient, boolean[] pinned) {
        return Vectors.scaled(-1, gradient);
    }

    @Override
    public boolean knowsLength() {
        return false;
    }
}
