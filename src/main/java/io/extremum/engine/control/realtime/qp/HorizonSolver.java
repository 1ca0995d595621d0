package io.extremum.engine.control.realtime.qp;

import io.extremum.engine.solve.Budget;

/**
 * Solves a {@link HorizonQp} for one first state after another. While the active set holds, a solve is one forward
 * pass. Otherwise all wrong sides are exchanged at once, which mostly ends in a few rounds but can cycle; then {@link
 * Descent} takes over.
 */
public final class HorizonSolver {
    private static final int MOST_EXCHANGES = 12;

    private final HorizonQp qp;
    private final Budget budget;
    private final Riccati riccati;
    private final Sides sides;
    private final Descent descent;
    private final Penalties penalties;
    private final Convexifier convexifier;
    private final Curvature curvature;

    public HorizonSolver(HorizonQp qp, Curvature curvature, double softness, Budget budget) {
        this.curvature = curvature;
        this.qp = qp;
        this.budget = budget;
        riccati = new Riccati(qp, budget);
        sides = new Sides(qp, riccati);
        descent = new Descent(qp, riccati, sides);
        penalties = new Penalties(qp, riccati, curvature, softness);
        convexifier = new Convexifier(qp);
    }

    /** Makes the program strictly convex, factors it and weighs its rows; after any change but that of the first state. */
    public void prepare() {
        boolean isDefinite = riccati.sweepFree();
        boolean isMirrored = !isDefinite && curvature == Curvature.LAGRANGIAN;
        if (isMirrored) {
            convexifier.mirror(budget);
            isDefinite = riccati.sweepFree();
        }
        if (!isDefinite) {
            convexifier.damp(riccati.peaks);
            riccati.sweepFree();
        }
        penalties.choose(isMirrored);
    }

    /** Writes the steps for this step of the first state, and tells whether they are the solution. */
    public boolean solve(double[] first) {
        for (int round = 0; round < MOST_EXCHANGES; round++) {
            riccati.solve(first, false);
            if (!exchange()) {
                return true;
            }
        }
        return descent.solve(first, budget);
    }

    /** The slope of the optimal cost by a state at the start of an interval. */
    public double costate(int interval, int state) {
        return riccati.costate(interval, state);
    }

    private boolean exchange() {
        boolean hasChanged = false;
        for (int k = 0; k < qp.count; k++) {
            hasChanged |= sides.release(k);
            hasChanged |= sides.hold(k);
            hasChanged |= sides.followRows(k, qp.intervals[k].step);
        }
        return hasChanged;
    }
}
