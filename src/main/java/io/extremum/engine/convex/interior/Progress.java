package io.extremum.engine.convex.interior;

import io.extremum.engine.convex.model.Point;
import io.extremum.engine.linalg.Vectors;

/** The method's own relative measures of an iterate, the best iterate by them, and how long since any improved. */
final class Progress {
    private static final double GAIN = 0.9;
    private static final int CRAWL = 9;
    private static final double HUGE = 1e25;

    private final StandardForm form;
    private final Iterate point;
    private final double sideSize;
    private final double costSize;
    private final double[] bestX;
    private final double[] bestY;
    private double primal;
    private double dual;
    private double gap;
    private double size;
    private double best = Double.POSITIVE_INFINITY;
    private double lastGain = Double.POSITIVE_INFINITY;
    private int idle;
    private double lastHalvedMu = Double.POSITIVE_INFINITY;
    private int sinceMuHalved;

    Progress(StandardForm form, Iterate point) {
        this.form = form;
        this.point = point;
        sideSize = 1 + Vectors.maxNorm(form.b);
        costSize = 1 + Vectors.maxNorm(form.c);
        bestX = new double[form.n];
        bestY = new double[form.m];
    }

    void update() {
        double primalSize = Vectors.maxNorm(point.x);
        double dualSize = Vectors.maxNorm(point.y);
        size = Math.max(primalSize, dualSize);
        primal = point.primalError / (sideSize + 1e-4 * primalSize);
        dual = point.dualError / (costSize + 1e-4 * dualSize);
        gap = point.complementarity / (Math.abs(point.objective) + Math.min(1, form.objectiveUnit()));
        if (worst() < best) {
            best = worst();
            Vectors.copy(point.x, bestX);
            Vectors.copy(point.y, bestY);
        }
        idle++;
        sinceMuHalved++;
        if (point.mu() <= 0.5 * lastHalvedMu) {
            lastHalvedMu = point.mu();
            sinceMuHalved = 0;
        }
        double merit = point.primalError / sideSize + point.dualError / costSize + point.mu();
        if (merit < GAIN * lastGain) {
            lastGain = merit;
            noteGain();
        }
    }

    void noteGain() {
        idle = 0;
    }

    double primal() {
        return primal;
    }

    double dual() {
        return dual;
    }

    double gap() {
        return gap;
    }

    double worst() {
        return Math.max(gap, Math.max(primal, dual));
    }

    /** Whether the method has long taken short steps while still infeasible. */
    boolean isCrawling() {
        return sinceMuHalved >= CRAWL && Math.max(primal, dual) > 1e-9;
    }

    /** Forgets the recent gains, but not the best iterate. */
    void restart() {
        lastGain = Double.POSITIVE_INFINITY;
        lastHalvedMu = Double.POSITIVE_INFINITY;
    }

    int idleIterations() {
        return idle;
    }

    /** Whether the iterates have left the range in which a step means anything. */
    boolean isLost() {
        return !(size < HUGE && point.mu() < HUGE) || (point.s.length > 0 && gap < 1 / HUGE);
    }

    Point bestPoint() {
        return form.point(bestX, bestY);
    }
}
