package io.extremum.engine.convex.simplex;

import java.util.SplittableRandom;

/** What the dual method does to the working costs and bounds, to be dual feasible and to stay clear of degeneracy. */
final class DualCosts {
    static final double TOLERANCE = 1e-7;

    private static final double PERTURBATION = 5e-7;
    private static final double FREE_BOX = 1000;

    private final Tableau tableau;
    private final SplittableRandom random = new SplittableRandom(1);

    DualCosts(Tableau tableau) {
        this.tableau = tableau;
    }

    /** Raises each reduced cost a little in the direction in which it is feasible, so that ratios do not tie. */
    void perturb() {
        Tableau t = tableau;
        double largest = 0;
        for (double cost : t.program.cost) {
            largest = Math.max(largest, Math.abs(cost));
        }
        double base = PERTURBATION * (largest > 100 ? Math.sqrt(Math.sqrt(largest)) : Math.max(1, largest));
        for (int j = 0; j < t.program.columns; j++) {
            if (t.row.isPriced(j)) {
                shift(j, t.move[j] * base * (1 + Math.abs(t.program.cost[j])) * (1 + random.nextDouble()));
            }
        }
    }

    void shift(int j, double amount) {
        tableau.cost[j] += amount;
        tableau.reducedCost[j] += amount;
    }

    /** Moves each boxed variable to the bound that its reduced cost asks for. Returns the worst violation left. */
    double flipBoxed() {
        Tableau t = tableau;
        double worst = 0;
        for (int j = 0; j < t.variables; j++) {
            if (t.row.isPriced(j) && t.dualViolation(j) > TOLERANCE) {
                if (t.upper[j] - t.lower[j] < Double.POSITIVE_INFINITY) {
                    t.rest(j, t.move[j] > 0);
                } else {
                    worst = Math.max(worst, t.dualViolation(j));
                }
            }
        }
        return worst;
    }

    /** Makes the basis dual feasible: by flips where that can be, else by shifts of the costs. */
    void enforceFeasibility() {
        Tableau t = tableau;
        if (flipBoxed() > 0) {
            for (int j = 0; j < t.variables; j++) {
                if (t.row.isPriced(j) && t.dualViolation(j) > TOLERANCE) {
                    shift(j, t.move[j] * TOLERANCE * (1 + random.nextDouble()) - t.reducedCost[j]);
                }
            }
        }
    }

    /**
     * Sets the bounds of the auxiliary problem whose optimum has the least sum of dual violations (Koberstein, "The
     * dual simplex method, techniques for a fast and stable implementation").
     */
    void boxForFirstPhase() {
        Tableau t = tableau;
        for (int j = 0; j < t.variables; j++) {
            boolean noLower = t.lower[j] == Double.NEGATIVE_INFINITY;
            boolean noUpper = t.upper[j] == Double.POSITIVE_INFINITY;
            double width = noLower && noUpper ? FREE_BOX : 1;
            t.lower[j] = noLower ? -width : 0;
            t.upper[j] = noUpper ? width : 0;
        }
        t.restAll();
    }
}
