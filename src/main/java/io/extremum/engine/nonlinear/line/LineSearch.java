package io.extremum.engine.nonlinear.line;

import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.nonlinear.attempt.Rounding;
import io.extremum.engine.nonlinear.attempt.Site;
import io.extremum.engine.nonlinear.model.Tuning.LineSearchRule;
import io.extremum.engine.solve.Budget;
import java.util.Arrays;
import java.util.Optional;

/**
 * Chooses the length of a step along a direction of descent. The line bends where it meets a bound, and points where
 * the objective is not defined count as too high.
 */
public final class LineSearch {
    private static final double SUFFICIENT = 1e-4;
    private static final double EXACT_FLATNESS = 1e-10;
    private static final int MOST_TRIALS = 60;

    /** The site that a search ended at, this many directions from where it began. */
    public record End(Site site, double step) {}

    private final Probe origin;
    private final double[] direction;
    private final Budget budget;

    public LineSearch(Site site, double[] direction, Budget budget) {
        this.direction = direction;
        this.budget = budget;
        origin = new Probe(0, site, slopeAt(site));
    }

    /** The objective's slope at the start. */
    public double slope() {
        return origin.slope();
    }

    /**
     * Empty if no step lowers the objective.
     *
     * @param flatness the share of the first slope that the Wolfe rule lets remain
     */
    public Optional<End> run(LineSearchRule rule, double firstStep, double flatness) {
        if (!(origin.slope() < 0)) {
            return Optional.empty();
        }
        Probe end = switch (rule) {
            case ARMIJO -> backtrack(firstStep);
            case WOLFE -> flatten(firstStep, flatness, false);
            case EXACT -> flatten(firstStep, EXACT_FLATNESS, true);
        };
        return Arrays.equals(end.site().x(), origin.site().x())
                ? Optional.empty()
                : Optional.of(new End(end.site(), end.t()));
    }

    private Probe backtrack(double firstStep) {
        double step = firstStep;
        for (int trial = 0; trial < 2 * MOST_TRIALS && !budget.isInterrupted(); trial++, step /= 2) {
            Site site = origin.site().moved(step, direction);
            if (isSufficient(site) && site.isSmooth()) {
                Probe probe = new Probe(step, site, slopeAt(site));
                // Where rounding hides the values' difference, the slope still shows an overshoot.
                if (origin.isClearlyAbove(probe) || probe.slope() <= -0.9 * origin.slope()) {
                    return probe;
                }
            }
        }
        return origin;
    }

    /** Widens the step until a minimum is enclosed, then narrows it until the slope is flat enough. */
    private Probe flatten(double firstStep, double flatness, boolean isExact) {
        Probe low = origin;
        CubicZoom zoom = null;
        double step = firstStep;
        for (int trial = 0; trial < MOST_TRIALS && !budget.isInterrupted(); trial++) {
            Site site = origin.site().moved(step, direction);
            Probe probe = new Probe(step, site, site.isSmooth() ? slopeAt(site) : Double.NaN);
            boolean isLow = isSufficient(site) && !probe.isClearlyAbove(low) && !Double.isNaN(probe.slope());
            boolean isFlat = Math.abs(probe.slope()) <= -flatness * origin.slope();
            if (isLow
                    && (isFlat || (meetsBound(site) && (!isExact || probe.slope() > 0)) || site.objective() < -1e50)) {
                return probe;
            }
            if (zoom == null && isLow && probe.slope() < 0) {
                double secant = probe.slope() > low.slope()
                        ? step - probe.slope() * (step - low.t()) / (probe.slope() - low.slope())
                        : Double.POSITIVE_INFINITY;
                low = probe;
                step = Vectors.clamp(secant, (isExact && trial < 8 ? 1 : 2) * step, 10 * step);
                continue;
            }
            if (zoom == null) {
                zoom = new CubicZoom(low, probe);
            } else {
                zoom.take(probe, !isLow);
            }
            low = zoom.low();
            if (zoom.width() <= 1e-13 * low.t() || zoom.width() * origin.site().relativeLength(direction) < 1e-22) {
                break;
            }
            step = zoom.next(isExact ? 1e-6 : 0.05);
        }
        return low;
    }

    private boolean isSufficient(Site site) {
        Site start = origin.site();
        double predicted = Math.max(0, -Vectors.dot(start.gradient(), start.stepTo(site)));
        return site.isDefined() && Rounding.confirms(start.objective(), site.objective(), predicted, SUFFICIENT);
    }

    private boolean meetsBound(Site site) {
        for (int j = 0; j < direction.length; j++) {
            if (site.isPinned(j, -direction[j]) && site.x()[j] != origin.site().x()[j]) {
                return true;
            }
        }
        return false;
    }

    private double slopeAt(Site site) {
        double slope = 0;
        for (int j = 0; j < direction.length; j++) {
            slope += site.isPinned(j, -direction[j]) ? 0 : site.gradient()[j] * direction[j];
        }
        return slope;
    }
}
