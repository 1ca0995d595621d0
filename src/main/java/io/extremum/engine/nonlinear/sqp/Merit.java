package io.extremum.engine.nonlinear.sqp;

import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.nonlinear.attempt.Site;
import io.extremum.engine.nonlinear.subproblem.Step;
import java.util.Arrays;

/** The ℓ1 merit function f + Σ weightᵢ · violationᵢ, whose weights follow the multipliers by Powell's rule. */
final class Merit {
    private static final double MARGIN = 1.1;
    /** Weights that fall can make the iterates cycle, so after this many steps they only rise. */
    private static final int MOST_FALLS = 200;

    private final double[] weights;
    private int adaptations;

    Merit(int rows) {
        weights = new double[rows];
    }

    double at(Site site) {
        return site.objective() + penalty(site, site.rows());
    }

    double largestWeight() {
        return Vectors.maxNorm(weights);
    }

    /** A bound on the merit's slope along the step. */
    double slope(Site site, Step step) {
        return step.slope() + penalty(site, step.rows()) - penalty(site, site.rows());
    }

    /** Chooses weights under which a step that meets the linearized rows descends, wherever the site is infeasible. */
    void adaptTo(Site site, Step step) {
        boolean mayFall = adaptations++ < MOST_FALLS;
        double floor = 1e-6 * Vectors.maxNorm(step.rowDuals()) + 1e-10;
        for (int i = 0; i < weights.length; i++) {
            double needed = MARGIN * Math.abs(step.rowDuals()[i]) + floor;
            weights[i] = Math.max(needed, mayFall ? (weights[i] + needed) / 2 : weights[i]);
        }
        double gain = site.violation() - site.violationOf(step.rows());
        double lack = slope(site, step) + 0.25 * Math.abs(step.curvature());
        if (step.curvature() < 0 && lack > 0 && gain > 0) {
            for (int i = 0; i < weights.length; i++) {
                weights[i] += lack / gain;
            }
        }
    }

    /** An elastic step descends for the price that it paid for violations. */
    void setAll(double price) {
        Arrays.fill(weights, price);
    }

    private double penalty(Site site, double[] rows) {
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            sum += weights[i] * Math.abs(site.excess(i, rows[i]));
        }
        return sum;
    }
}
