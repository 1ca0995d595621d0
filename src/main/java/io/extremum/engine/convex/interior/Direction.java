package io.extremum.engine.convex.interior;

/** A Newton step that removes all residuals and changes each product s · z by {@link #change}, to first order. */
final class Direction {
    final double[] change;
    final double[] side;
    /** dx, then −dy. */
    final double[] solution;

    final double[] ds;
    final double[] dz;
    /** How far the step can go before a slack, or a multiplier, reaches 0; and which does, or -1. */
    double primalRoom;

    double dualRoom;
    int primalBlocker;
    int dualBlocker;

    private final StandardForm form;
    private final Iterate point;

    Direction(StandardForm form, Iterate point) {
        this.form = form;
        this.point = point;
        change = new double[form.boundCount()];
        side = new double[form.n + form.m];
        solution = new double[form.n + form.m];
        ds = new double[form.boundCount()];
        dz = new double[form.boundCount()];
    }

    /** Eliminates ds and dz from the Newton equations, in which each slack costs its damping times the target. */
    void buildSide(double[] inverseSlack, double[] damping, double target) {
        for (int j = 0; j < form.n; j++) {
            side[j] = -point.dualResidual[j];
        }
        for (int k = 0; k < change.length; k++) {
            double push = (change[k] - point.z[k] * point.boundResidual[k]) * inverseSlack[k];
            side[form.variable[k]] += form.sign[k] * (push - damping[k] * target);
        }
        System.arraycopy(point.rowResidual, 0, side, form.n, form.m);
    }

    /** Recovers ds and dz from the solution, and finds the longest steps. */
    void complete(double[] inverseSlack) {
        double[] s = point.s;
        double[] z = point.z;
        double primal = Double.MAX_VALUE;
        double dual = Double.MAX_VALUE;
        primalBlocker = -1;
        dualBlocker = -1;
        for (int k = 0; k < change.length; k++) {
            double slackStep = form.sign[k] * solution[form.variable[k]] + point.boundResidual[k];
            double multiplierStep = (change[k] - z[k] * slackStep) * inverseSlack[k];
            ds[k] = slackStep;
            dz[k] = multiplierStep;
            if (s[k] + primal * slackStep < 0) {
                primal = -s[k] / slackStep;
                primalBlocker = k;
            }
            if (z[k] + dual * multiplierStep < 0) {
                dual = -z[k] / multiplierStep;
                dualBlocker = k;
            }
        }
        primalRoom = primal;
        dualRoom = dual;
    }

    double primalLength() {
        return Math.min(1, primalRoom);
    }

    double dualLength() {
        return Math.min(1, dualRoom);
    }

    /** The mean of s · z after steps of these lengths. */
    double muAfter(double primal, double dual) {
        double sum = 0;
        for (int k = 0; k < ds.length; k++) {
            sum += (point.s[k] + primal * ds[k]) * (point.z[k] + dual * dz[k]);
        }
        return sum / Math.max(1, ds.length);
    }
}
