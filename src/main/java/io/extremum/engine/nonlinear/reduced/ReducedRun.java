package io.extremum.engine.nonlinear.reduced;

import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.nonlinear.attempt.Attempt;
import io.extremum.engine.nonlinear.attempt.Rounding;
import io.extremum.engine.nonlinear.attempt.Site;
import io.extremum.engine.nonlinear.descent.DirectionRule;
import io.extremum.engine.nonlinear.descent.VariableMetric;
import io.extremum.engine.nonlinear.model.NonlinearOutcome;
import io.extremum.engine.nonlinear.model.NonlinearPoint;
import io.extremum.engine.solve.Budget;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The state of one run of {@link ReducedGradient}. */
final class ReducedRun {
    private static final double SUFFICIENT = 1e-4;

    private final Attempt attempt;
    private final Budget budget;
    private final int n;
    private final DirectionRule metric;
    private FeasiblePoint point;
    private Tableau tableau;
    private double[] reduced;
    private double lastStep;
    private double lastLength = 0.1;

    ReducedRun(Attempt attempt, FeasiblePoint start) {
        this.attempt = attempt;
        budget = attempt.budget();
        n = start.site().x().length;
        point = start;
        metric = VariableMetric.bfgs(start.unknowns().length, budget);
        tableau = start.tableau(new boolean[start.unknowns().length], budget);
        reduced = tableau.reducedGradient(start.site().gradient());
    }

    NonlinearOutcome solve() {
        while (true) {
            double[] tangent = tangent();
            NonlinearPoint estimate = estimate();
            double superbasics =
                    IntStream.range(0, reduced.length).filter(k -> !isPinned(k)).count();
            Optional<NonlinearOutcome> ending =
                    attempt.visit(point.site(), estimate, lastStep, Map.of("superbasics", superbasics));
            if (ending.isPresent()) {
                return ending.get();
            }
            if (attempt.hasStalled() || !(advance(tangent) || (metric.forget() && advance(tangent())))) {
                return attempt.fail(estimate, "the line search found no better feasible point");
            }
        }
    }

    private NonlinearPoint estimate() {
        double[] multipliers = new double[reduced.length];
        Arrays.setAll(multipliers, k -> isPinned(k) ? reduced[k] : 0);
        return new NonlinearPoint(
                point.site().x(), Arrays.copyOfRange(multipliers, n, reduced.length), Arrays.copyOf(multipliers, n));
    }

    private boolean isPinned(int k) {
        return tableau.isBasic()[k] || point.roomFor(k, -reduced[k]) == 0;
    }

    /** A direction of descent. Basic unknowns that would block it at once are exchanged, as in the simplex method. */
    private double[] tangent() {
        for (int exchanges = 0; ; exchanges++) {
            boolean[] pinned = new boolean[reduced.length];
            double[] free = new double[reduced.length];
            for (int k = 0; k < free.length; k++) {
                pinned[k] = isPinned(k);
                free[k] = pinned[k] ? 0 : reduced[k];
            }
            double[] direction = metric.direction(point.site(), free, pinned);
            for (int k = 0; k < free.length; k++) {
                direction[k] = pinned[k] || point.roomFor(k, direction[k]) == 0 ? 0 : direction[k];
            }
            tableau.follow(direction);
            if (exchanges > 3 * reduced.length || budget.isInterrupted() || !exchangeBlocker(direction)) {
                return direction;
            }
            reduced = tableau.reducedGradient(point.site().gradient());
            metric.forget();
        }
    }

    private boolean exchangeBlocker(double[] direction) {
        double negligible = 1e-9 * Vectors.maxNorm(direction);
        int[] basic = tableau.basic();
        for (int row = 0; row < basic.length; row++) {
            double rate = direction[basic[row]];
            if (Math.abs(rate) > negligible && point.roomFor(basic[row], rate) == 0) {
                int entering = -1;
                double strongest = 0;
                for (int k = 0; k < direction.length; k++) {
                    double push = -tableau.entry(row, k) * direction[k] * Math.signum(rate);
                    if (!tableau.isBasic()[k] && push > strongest) {
                        strongest = push;
                        entering = k;
                    }
                }
                tableau.pivot(row, entering);
                return true;
            }
        }
        return false;
    }

    private boolean advance(double[] tangent) {
        Site site = point.site();
        double slope = Vectors.dot(reduced, tangent);
        double length = site.relativeLength(tangent);
        double step =
                Math.min(longestStep(tangent), (metric.knowsLength() ? Math.min(length, 10) : 2 * lastLength) / length);
        for (int trial = 0;
                slope < 0 && (trial == 0 || step * length > 1e-15) && !budget.isInterrupted();
                trial++, step /= 2) {
            Optional<FeasiblePoint> next = point.moved(step, tangent, tableau, budget);
            if (next.isPresent()
                    && Rounding.confirms(lagrangian(point), lagrangian(next.get()), -step * slope, SUFFICIENT)
                    && next.get().site().isSmooth()) {
                lastStep = step;
                lastLength = Vectors.clamp(step * length, 0.1 * lastLength, 1e3);
                moveTo(next.get());
                return true;
            }
        }
        return false;
    }

    /** The objective, corrected to first order for what is left of the rows' residuals. */
    private double lagrangian(FeasiblePoint at) {
        double value = at.site().objective();
        for (int k = n; k < reduced.length; k++) {
            value -= reduced[k] * (at.site().rows()[k - n] - at.unknowns()[k]);
        }
        return value;
    }

    private double longestStep(double[] tangent) {
        double step = Double.POSITIVE_INFINITY;
        for (int k = 0; k < tangent.length; k++) {
            double room = point.roomFor(k, tangent[k]);
            step = room > 0 ? Math.min(step, room / Math.abs(tangent[k])) : step;
        }
        return step;
    }

    /** The metric learns in the old basis, and is dropped if the basis changes. */
    private void moveTo(FeasiblePoint next) {
        Tableau nextTableau = next.tableau(tableau.isBasic(), budget);
        double[] nextReduced = nextTableau.reducedGradient(next.site().gradient());
        if (Arrays.equals(nextTableau.isBasic(), tableau.isBasic())) {
            double[] step = new double[reduced.length];
            double[] change = new double[reduced.length];
            for (int k = 0; k < step.length; k++) {
                step[k] = isPinned(k) ? 0 : next.unknowns()[k] - point.unknowns()[k];
                change[k] = isPinned(k) ? 0 : nextReduced[k] - reduced[k];
            }
            metric.learn(step, change);
        } else {
            metric.forget();
        }
        point = next;
        tableau = nextTableau;
        reduced = nextReduced;
    }
}
