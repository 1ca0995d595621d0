package io.extremum.engine.nonlinear.descent;

import io.extremum.engine.nonlinear.attempt.Site;

/**
 * The variables that are free to move at a site. One is pinned if the gradient pushes it onto a bound that it lies on or
 * very near; without "very near", a method could creep towards a bound for ever (Bertsekas).
 *
 * @param gradient 0 at the pinned variables
 */
record Face(Site site, boolean[] pinned, double[] gradient) {
    private static final double NEAR = 1e-6;

    static Face at(Site site) {
        double[] gradient = site.gradient().clone();
        boolean[] pinned = new boolean[gradient.length];
        for (int j = 0; j < pinned.length; j++) {
            pinned[j] = Math.abs(wayToBound(site, j)) <= Math.min(NEAR * site.size(j), Math.abs(gradient[j]));
            gradient[j] = pinned[j] ? 0 : gradient[j];
        }
        return new Face(site, pinned, gradient);
    }

    /** Completes a step of the free variables by that of the pinned ones onto their bounds. */
    double[] complete(double[] step) {
        for (int j = 0; j < step.length; j++) {
            step[j] = pinned[j] ? wayToBound(site, j) : step[j];
        }
        return step;
    }

    double[] restrict(double[] vector) {
        for (int j = 0; j < vector.length; j++) {
            vector[j] = pinned[j] ? 0 : vector[j];
        }
        return vector;
    }

    private static double wayToBound(Site site, int j) {
        return (site.gradient()[j] > 0 ? site.program().lower() : site.program().upper())[j] - site.x()[j];
    }
}
