package io.extremum.engine.convex.interior;

import io.extremum.engine.linalg.Vectors;
import java.util.Arrays;

/**
 * One step of Mehrotra's predictor-corrector method, lengthened by centrality correctors (Gondzio, "Multiple Centrality
 * Corrections in a Primal-Dual Method for Linear Programming").
 */
final class PredictorCorrector {
    /** The share of a residual that the linear solver may leave in a step. */
    private static final double INEXACTNESS = 1e-2;
    /** Times the allowed error from which the factors count as unstable. */
    private static final double UNSTABLE = 50;
    /** Correctors move each product s · z into this factor of the target. */
    private static final double CENTRAL = 10;

    /** How much longer a corrector tries to make the step. */
    private static final double REACH = 0.3;
    /** The blocking product keeps this share of the mean, and the step at least the rest of its length. */
    private static final double BLOCKER_SHARE = 0.01;

    private static final double LEAST_KEPT = 1e-6;

    /** A barrier pushes a variable with one bound away without end; a cost of this times μ holds it near the inverse. */
    private static final double DAMPING = 1e-4;

    private final StandardForm form;
    private final KktSolver kkt;
    private final Iterate point;
    private final double[] inverseSlack;
    private final double[] damping;
    private final int maxCorrectors;
    private Direction step;
    private Direction trial;
    private boolean refinesEverySolve;
    private double dualAllowance;
    private double primalAllowance;
    private double length;
    /** The error, relative to the iterate, that is always allowed. */
    private double floor = 1e-15;

    PredictorCorrector(StandardForm form, KktSolver kkt, Iterate point) {
        this.form = form;
        this.kkt = kkt;
        this.point = point;
        inverseSlack = new double[form.boundCount()];
        damping = new double[form.boundCount()];
        Arrays.setAll(damping, k -> form.isBoxed(k) ? 0 : DAMPING);
        step = new Direction(form, point);
        trial = new Direction(form, point);
        maxCorrectors = (int) Math.min(6, 1 + Math.log1p(kkt.solvesPerFactorization()) / Math.log(2));
    }

    /** The last direction taken. */
    Direction direction() {
        return step;
    }

    /** The shorter of the last primal and dual step lengths. */
    double length() {
        return length;
    }

    /** From now on, solves as accurately as the arithmetic allows. */
    void sharpen() {
        floor = 1e-18;
    }

    /** Moves the point. Returns false, and leaves it, if the budget is interrupted or no finite step can be found. */
    boolean advance() {
        setUp();
        double error;
        do {
            if (!kkt.factor()) {
                return false;
            }
            error = findDirection();
        } while (!(error <= UNSTABLE) && kkt.stabilize());
        if (!Double.isFinite(error)) {
            return false;
        }
        takeStep();
        return true;
    }

    private void setUp() {
        double[] diagonal = kkt.diagonal();
        Arrays.fill(diagonal, 0);
        for (int k = 0; k < inverseSlack.length; k++) {
            inverseSlack[k] = 1 / point.s[k];
            diagonal[form.variable[k]] += point.z[k] * inverseSlack[k];
        }
        // An error does no harm while its effect on the objective, through x or y, stays well under the gap.
        double gap = point.complementarity;
        double primalSize = Vectors.maxNorm(point.x);
        double dualSize = Vectors.maxNorm(point.y);
        double relativeGap = Math.min(1, gap / (Math.abs(point.objective) + 1));
        dualAllowance =
                INEXACTNESS * Math.max(point.dualError, Math.min(relativeGap, gap / (1 + Vectors.sumNorm(point.x))))
                        + floor * (10 + dualSize);
        primalAllowance =
                INEXACTNESS * Math.max(point.primalError, Math.min(relativeGap, gap / (1 + Vectors.sumNorm(point.y))))
                        + floor * (10 + primalSize);
    }

    private double findDirection() {
        double target = predict();
        for (int k = 0; k < inverseSlack.length; k++) {
            step.change[k] += target - step.ds[k] * step.dz[k];
        }
        solve(step, target);
        int correctors = 0;
        while (correctors < maxCorrectors && tryCentring(target)) {
            correctors++;
        }
        double error = kkt.refine(step.side, step.solution, dualAllowance, primalAllowance);
        if (kkt.refinements() > 0) {
            refinesEverySolve = true;
            step.complete(inverseSlack);
        }
        return error;
    }

    /** Finds the affine step, and from its progress the value of s · z to aim at. */
    private double predict() {
        for (int k = 0; k < inverseSlack.length; k++) {
            step.change[k] = -point.s[k] * point.z[k];
        }
        solve(step, 0);
        double mu = point.mu();
        double ratio = mu > 0 ? Math.min(1, step.muAfter(step.primalLength(), step.dualLength()) / mu) : 0;
        return ratio * ratio * ratio * mu;
    }

    private boolean tryCentring(double target) {
        double primal = step.primalLength();
        double dual = step.dualLength();
        if (Math.min(primal, dual) > 0.9) {
            return false;
        }
        double primalGoal = Math.min(1, primal + REACH);
        double dualGoal = Math.min(1, dual + REACH);
        double low = target / CENTRAL;
        double high = target * CENTRAL;
        for (int k = 0; k < inverseSlack.length; k++) {
            double product = (point.s[k] + primalGoal * step.ds[k]) * (point.z[k] + dualGoal * step.dz[k]);
            double push =
                    product < low ? low - product : product <= high ? 0 : product < 2 * high ? high - product : -high;
            trial.change[k] = step.change[k] + push;
        }
        solve(trial, target);
        double gain = trial.primalLength() + trial.dualLength() - primal - dual;
        if (gain > 0) {
            Direction better = trial;
            trial = step;
            step = better;
        }
        return gain > 0.1 * REACH;
    }

    private void solve(Direction direction, double target) {
        direction.buildSide(inverseSlack, damping, target);
        kkt.solve(direction.side, direction.solution);
        if (refinesEverySolve) {
            kkt.refine(direction.side, direction.solution, dualAllowance, primalAllowance);
        }
        direction.complete(inverseSlack);
    }

    /** Mehrotra's rule: stop where the blocking variable's product is still a share of the new mean. */
    private void takeStep() {
        double kept = BLOCKER_SHARE * step.muAfter(step.primalLength(), step.dualLength());
        double primal = 1;
        double dual = 1;
        if (step.primalBlocker >= 0) {
            int k = step.primalBlocker;
            primal = shortened(step.primalRoom, kept / (point.s[k] * (point.z[k] + step.dualLength() * step.dz[k])));
        }
        if (step.dualBlocker >= 0) {
            int k = step.dualBlocker;
            dual = shortened(step.dualRoom, kept / (point.z[k] * (point.s[k] + step.primalLength() * step.ds[k])));
        }
        length = Math.min(primal, dual);
        if (form.isLinear() || unequalStepsHelp(primal, dual)) {
            point.advance(step, primal, dual);
        } else {
            point.advance(step, length, length);
        }
    }

    /** With a Q, unequal lengths add (primal − dual) · Q dx to the dual residual. */
    private boolean unequalStepsHelp(double primal, double dual) {
        double largest = 0;
        for (int j = 0; j < form.n; j++) {
            double after =
                    Math.abs((1 - dual) * point.dualResidual[j] + (primal - dual) * form.q.columnDot(j, step.solution));
            largest = after > largest ? after : largest;
        }
        return largest <= (1 - 0.5 * length) * point.dualError + dualAllowance;
    }

    private static double shortened(double room, double keptShare) {
        double share = keptShare >= 0 ? Vectors.clamp(keptShare, LEAST_KEPT, BLOCKER_SHARE) : BLOCKER_SHARE;
        return Math.min(1, room * (1 - share));
    }
}
