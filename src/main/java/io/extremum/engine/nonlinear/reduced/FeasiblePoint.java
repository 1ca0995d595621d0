package io.extremum.engine.nonlinear.reduced;

import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.nonlinear.attempt.Site;
import io.extremum.engine.solve.Budget;
import java.util.Arrays;
import java.util.Optional;

/** A site that meets the rows, with the values of all unknowns: the variables, then the rows' slacks. */
record FeasiblePoint(Site site, double[] unknowns) {
    private static final int MOST_CORRECTIONS = 15;

    /** The site's rows, moved into their sides, become the slacks. */
    static FeasiblePoint at(Site site) {
        int n = site.x().length;
        double[] unknowns = Arrays.copyOf(site.x(), n + site.rows().length);
        for (int i = 0; i < site.rows().length; i++) {
            unknowns[n + i] = site.rows()[i] - site.excess(i, site.rows()[i]);
        }
        return new FeasiblePoint(site, unknowns);
    }

    double lower(int k) {
        int n = site.x().length;
        return k < n ? site.program().lower()[k] : site.program().rowLower()[k - n];
    }

    double upper(int k) {
        int n = site.x().length;
        return k < n ? site.program().upper()[k] : site.program().rowUpper()[k - n];
    }

    /** How far the unknown may move with this sign. */
    double roomFor(int k, double sign) {
        double room = sign < 0 ? unknowns[k] - lower(k) : upper(k) - unknowns[k];
        return room <= 1e-13 * (1 + Math.abs(unknowns[k])) ? 0 : room;
    }

    Tableau tableau(boolean[] wasBasic, Budget budget) {
        double[] room = new double[unknowns.length];
        Arrays.setAll(room, k -> Math.min(roomFor(k, -1), roomFor(k, 1)));
        return new Tableau(site, room, wasBasic, budget);
    }

    /**
     * Steps along a tangent and returns to the constraints by Newton's method on the basic unknowns. One of them that
     * reaches a bound stays there and leaves the basis. Empty if that does not converge.
     */
    Optional<FeasiblePoint> moved(double step, double[] tangent, Tableau first, Budget budget) {
        int n = site.x().length;
        double[] next = unknowns.clone();
        Vectors.addScaled(step, tangent, next);
        Tableau tableau = first;
        double lastError = Double.POSITIVE_INFINITY;
        for (int count = 0; count < MOST_CORRECTIONS && !budget.isInterrupted(); count++) {
            for (int k = 0; k < next.length; k++) {
                next[k] = Vectors.clamp(next[k], lower(k), upper(k));
            }
            FeasiblePoint trial = new FeasiblePoint(new Site(site.program(), Arrays.copyOf(next, n)), next);
            double[] residuals = new double[next.length - n];
            Arrays.setAll(residuals, i -> trial.site.rows()[i] - next[n + i]);
            double error = Vectors.maxNorm(residuals);
            double scale = 1 + Vectors.maxNorm(next);
            boolean isSlow = error > 0.1 * lastError;
            if (error <= (isSlow ? 1e-12 : 1e-15) * scale) {
                return Optional.of(trial);
            }
            if (!(error < 2 * lastError) || (isSlow && !trial.site.isSmooth())) {
                break;
            }
            tableau = isSlow ? trial.tableau(tableau.isBasic(), budget) : tableau;
            tableau.correct(next, residuals);
            lastError = error;
        }
        return Optional.empty();
    }
}
