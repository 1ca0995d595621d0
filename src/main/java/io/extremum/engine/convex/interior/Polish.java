package io.extremum.engine.convex.interior;

import io.extremum.engine.convex.model.Point;
import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.linalg.dense.DenseKernels;
import java.util.Arrays;
import java.util.Optional;

/**
 * Guesses the active bounds from a nearly optimal iterate and projects onto that face. With a right guess the result is
 * exact to rounding, with variables on their bounds; the caller must check it.
 */
final class Polish {
    /** Relative to the free variables' weight, enough to hold a variable still. */
    private static final double HELD = 1e20;
    /** The proximal weight that picks, among the face's optima, one near the iterate. */
    private static final double PROXIMAL = 1e-7;

    private static final int ROUNDS = 2;

    private Polish() {}

    /** Overwrites the solver's factors. */
    static Optional<Point> of(StandardForm form, KktSolver kkt, Iterate point) {
        double[] x = point.x.clone();
        double[] y = point.y.clone();
        double[] diagonal = kkt.diagonal();
        Arrays.fill(diagonal, PROXIMAL);
        for (int k = 0; k < form.boundCount(); k++) {
            if (point.s[k] < point.z[k]) {
                x[form.variable[k]] = form.limit[k];
                diagonal[form.variable[k]] = HELD;
            }
        }
        if (!kkt.factor()) {
            return Optional.empty();
        }
        double[] side = new double[form.n + form.m];
        double[] step = new double[side.length];
        double[] rows = new double[form.m];
        for (int round = 0; round < ROUNDS; round++) {
            for (int j = 0; j < form.n; j++) {
                side[j] = diagonal[j] == HELD ? 0 : form.a.columnDot(j, y) - form.c[j] - form.q.columnDot(j, x);
            }
            Vectors.copy(form.b, rows);
            form.a.addProduct(-1, x, rows);
            System.arraycopy(rows, 0, side, form.n, form.m);
            kkt.solve(side, step);
            for (int j = 0; j < form.n; j++) {
                x[j] += diagonal[j] == HELD ? 0 : step[j];
            }
            DenseKernels.addScaled(form.m, -1, step, form.n, y, 0);
        }
        return Optional.of(form.point(x, y));
    }
}
