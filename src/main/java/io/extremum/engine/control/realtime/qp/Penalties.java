package io.extremum.engine.control.realtime.qp;

import io.extremum.engine.linalg.Vectors;

/**
 * Weighs each soft row in the cost's own terms, whatever the units of the two: the penalty 1 / (softness · compliance)
 * leaves about the share {@code softness} of a violation. For that each control counts as stiff everywhere as it is
 * anywhere, or else a row that cheap controls can move would get a penalty that the cost overrides.
 */
final class Penalties {
    /** Curvature that grows by more than this under stiff controls was hidden by cheap ones. */
    private static final double HIDDEN = 4;

    /** Controls this much stiffer hide little. */
    private static final double NEARLY_HELD = 1e3;

    private final HorizonQp qp;
    private final Riccati riccati;
    private final Curvature curvature;
    private final double softness;
    private final Compliances compliances;
    private final double[] stiffness;
    private final double[] trial;
    private final double[] seen;

    /** The controls' curvatures when last no row was active, and so no multiplier of a row was in the Hessians. */
    private final double[] plainPeaks;

    Penalties(HorizonQp qp, Riccati riccati, Curvature curvature, double softness) {
        this.qp = qp;
        this.riccati = riccati;
        this.curvature = curvature;
        this.softness = softness;
        compliances = new Compliances(qp);
        stiffness = new double[qp.controls];
        trial = new double[qp.controls];
        seen = new double[qp.controls];
        plainPeaks = new double[qp.controls];
    }

    /** After a free sweep. A row that no control moves gets no penalty. */
    void choose(boolean isMirrored) {
        if (qp.penalties.length == 0) {
            return;
        }
        if (curvature == Curvature.COST || !hasActiveRow()) {
            Vectors.copy(riccati.peaks, plainPeaks);
        }
        // A row that cannot be met has a multiplier in proportion to its penalty, which must not raise the penalty.
        double inflation = 1;
        double slope = curvature == Curvature.LAGRANGIAN ? qp.steepestSlope() : 0;
        for (int j = 0; j < qp.controls; j++) {
            // A steep cost without curvature pulls a control as far as its size.
            boolean isPulled = isMirrored || Double.isFinite(qp.intervals[0].upper[j] - qp.intervals[0].lower[j]);
            double pull = slope / (qp.sizes[j] * qp.sizes[j]);
            stiffness[j] = Math.max(riccati.peaks[j], isPulled ? pull : 0);
            if (plainPeaks[j] > 0) {
                inflation = Math.max(inflation, stiffness[j] / Math.max(plainPeaks[j], pull));
            }
        }
        stiffen();
        double[] largest = compliances.largest(riccati.matrices);
        for (int row = 0; row < largest.length; row++) {
            qp.penalties[row] = largest[row] > 1e-100 ? 1 / (softness * inflation * largest[row]) : 0;
        }
    }

    /** Cheap controls late in the horizon hide the cost from the earlier ones. */
    private void stiffen() {
        riccati.sweepStiffened(stiffness, seen);
        boolean wasHidden = false;
        for (int j = 0; j < qp.controls; j++) {
            wasHidden |= seen[j] > HIDDEN * stiffness[j];
            trial[j] = NEARLY_HELD * stiffness[j];
        }
        if (wasHidden) {
            riccati.sweepStiffened(trial, seen);
            for (int j = 0; j < qp.controls; j++) {
                stiffness[j] = Math.max(stiffness[j], seen[j]);
            }
            riccati.sweepStiffened(stiffness, seen);
        }
    }

    private boolean hasActiveRow() {
        for (int k = 0; k < qp.count; k++) {
            for (int row = 0; row < qp.intervals[k].rowCount; row++) {
                if (qp.intervals[k].sides[qp.controls + row] != Interval.FREE) {
                    return true;
                }
            }
        }
        return false;
    }
}
