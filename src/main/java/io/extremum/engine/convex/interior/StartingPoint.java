package io.extremum.engine.convex.interior;

import io.extremum.engine.linalg.Vectors;
import java.util.Arrays;

/**
 * Least-squares estimates of x and y, with slacks and multipliers shifted well inside (Mehrotra, "On the Implementation
 * of a Primal-Dual Interior Point Method").
 */
final class StartingPoint {
    /** A slack this many times the point's size belongs to a bound that probably stands for infinity. */
    private static final double FAR = 1e2;

    private static final double LEAST_SHIFT = 0.1;
    private static final double WIDE_SLACK = 1e3;
    private static final double WIDE_MULTIPLIER = 1e6;

    private StartingPoint() {}

    /**
     * Returns false if the budget was interrupted.
     *
     * @param wide to start far above the estimates: steps stay short while the iterate is much smaller than the optimum
     */
    static boolean find(StandardForm form, KktSolver kkt, Iterate point, boolean wide) {
        Arrays.fill(kkt.diagonal(), 1);
        if (!kkt.factor()) {
            return false;
        }
        estimate(form, kkt, point);
        double[] reduced = form.c.clone();
        form.q.addTransposedProduct(1, point.x, reduced);
        double costSize = Vectors.maxNorm(reduced);
        form.a.addTransposedProduct(-1, point.y, reduced);
        int[] variable = form.variable;
        for (int k = 0; k < variable.length; k++) {
            int j = variable[k];
            point.s[k] = form.sign[k] * (point.x[j] - form.limit[k]);
            point.z[k] = form.isBoxed(k) ? Math.max(0, form.sign[k] * reduced[j]) : form.sign[k] * reduced[j];
        }
        shiftInside(
                point,
                wide ? WIDE_SLACK : LEAST_SHIFT,
                wide ? WIDE_MULTIPLIER : LEAST_SHIFT * (costSize > 0 ? Math.min(costSize, 1) : 1));
        return true;
    }

    private static void estimate(StandardForm form, KktSolver kkt, Iterate point) {
        double[] side = new double[form.n + form.m];
        double[] solution = new double[side.length];
        for (int k = 0; k < form.boundCount(); k++) {
            if (form.sign[k] * form.limit[k] > 0) {
                side[form.variable[k]] = form.limit[k];
            }
        }
        System.arraycopy(form.b, 0, side, form.n, form.m);
        kkt.solve(side, solution);
        System.arraycopy(solution, 0, point.x, 0, form.n);
        Arrays.fill(side, 0);
        Vectors.copy(form.c, side);
        form.q.addTransposedProduct(1, point.x, side);
        kkt.solve(side, solution);
        System.arraycopy(solution, form.n, point.y, 0, form.m);
    }

    private static void shiftInside(Iterate point, double leastPrimalShift, double leastDualShift) {
        double[] s = point.s;
        double[] z = point.z;
        double primalShift = leastPrimalShift;
        double dualShift = leastDualShift;
        for (int k = 0; k < s.length; k++) {
            primalShift = Math.max(primalShift, -1.5 * s[k]);
            dualShift = Math.max(dualShift, -1.5 * z[k]);
        }
        double far = FAR * (primalShift + Math.max(1, Vectors.maxNorm(point.x)));
        double products = 0;
        double slacks = 0;
        double multipliers = 0;
        for (int k = 0; k < s.length; k++) {
            double slack = Math.min(s[k], far) + primalShift;
            products += slack * (z[k] + dualShift);
            slacks += slack;
            multipliers += z[k] + dualShift;
        }
        primalShift += 0.5 * products / multipliers;
        dualShift += 0.5 * products / slacks;
        for (int k = 0; k < s.length; k++) {
            z[k] = (z[k] + dualShift) * (s[k] > far ? far / s[k] : 1);
            s[k] += primalShift;
        }
    }
}
