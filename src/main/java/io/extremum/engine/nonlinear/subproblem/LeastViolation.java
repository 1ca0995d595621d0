package io.extremum.engine.nonlinear.subproblem;

import io.extremum.engine.convex.activeset.ActiveSetOptions.Curvature;
import io.extremum.engine.convex.model.Outcome;
import io.extremum.engine.linalg.SparseMatrix;
import io.extremum.engine.nonlinear.attempt.Attempt;
import io.extremum.engine.nonlinear.attempt.Site;
import io.extremum.engine.solve.Status;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Levenberg-Marquardt steps on the sum of the squared violations. Their subproblems are strictly convex and have no
 * vertices to search, so they cost far less than those of the ℓ1 norm; but they see no curvature, and crawl where the
 * violation cannot vanish.
 */
final class LeastViolation {
    private static final double FIRST_DAMPING = 1e-3;
    private static final int MOST_TRIALS = 12;
    private static final int MOST_SLOW_STEPS = 8;
    /** A step is slow if it leaves more than this share of the squared violation. */
    private static final double SLOW = 0.98;

    private final Attempt attempt;
    private final SubproblemSolver solver;
    private final SparseMatrix weights;
    private double damping = FIRST_DAMPING;
    private int slowSteps;

    LeastViolation(Attempt attempt) {
        this.attempt = attempt;
        solver = new ActiveSetSubproblems(attempt, Curvature.STATIONARY_POINT);
        int n = attempt.program().variableCount();
        weights = new SparseMatrix(
                n,
                n,
                IntStream.rangeClosed(0, n).toArray(),
                IntStream.range(0, n).toArray(),
                new double[n]);
    }

    /** A site with smaller squares; empty if none is found, or if the steps have slowed to a crawl. */
    Optional<Site> improve(Site site) {
        double before = squares(site, site.rows());
        for (int trial = 0; trial < MOST_TRIALS && slowSteps < MOST_SLOW_STEPS && before > 0; trial++, damping *= 8) {
            LocalModel model = model(site, before);
            Outcome outcome = solver.solve(model.toProgram(), attempt.budget());
            if (outcome.status() != Status.OPTIMAL) {
                continue;
            }
            Step step = model.read(outcome.point());
            Site next = site.moved(1, step.direction());
            double after = squares(next, next.rows());
            double agreement = (before - after) / (before - squares(site, step.rows()));
            if (after < before && agreement > 0.05 && next.isSmooth()) {
                damping = Math.max(1e-12, damping / (agreement > 0.9 ? 20 : agreement > 0.5 ? 3 : 1));
                slowSteps = after > SLOW * before ? slowSteps + 1 : 0;
                return Optional.of(next);
            }
        }
        return Optional.empty();
    }

    /** The damping shrinks with the squares, which keeps convergence quadratic (Yamashita and Fukushima). */
    private LocalModel model(Site site, double squares) {
        double[] x = site.x();
        Arrays.setAll(weights.value(), j -> damping * Math.max(squares, 1e-10) / Math.max(1, x[j] * x[j]));
        LocalModel model = new LocalModel(site, weights, 0);
        for (int i = 0; i < site.rows().length; i++) {
            model.soften(i, site.program().rowLower()[i], site.program().rowUpper()[i], 0, 1);
        }
        return model;
    }

    private static double squares(Site site, double[] rows) {
        double sum = 0;
        for (int i = 0; i < rows.length; i++) {
            sum += site.excess(i, rows[i]) * site.excess(i, rows[i]);
        }
        return sum;
    }
}
