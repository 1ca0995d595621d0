package io.extremum.engine.nonlinear.subproblem;

import io.extremum.engine.nonlinear.attempt.Attempt;
import io.extremum.engine.nonlinear.attempt.Site;
import io.extremum.engine.nonlinear.model.NonlinearOutcome;
import io.extremum.engine.nonlinear.model.NonlinearPoint;
import io.extremum.engine.solve.Status;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * The end of a restoration phase, which sets the objective aside and reduces the violation.
 *
 * @param ending present if the run is over: the violation is at a local minimum above zero, or the phase had to stop
 */
public record Restoration(Site site, Optional<NonlinearOutcome> ending) {
    /** The violation is not stationary while a step removes this share of it for each unit of its length. */
    private static final double STATIONARY = 1e-6;

    /** Takes steps, each a line of the history, until a site is good enough or no step helps. */
    public static Restoration from(Attempt attempt, HessianModel hessian, Site start, Predicate<Site> isGoodEnough) {
        LeastViolation squares = new LeastViolation(attempt);
        Site site = start;
        while (!attempt.isSpent()) {
            Optional<Site> next = squares.improve(site);
            if (next.isEmpty()) {
                break;
            }
            site = next.get();
            if (isGoodEnough.test(site)) {
                return new Restoration(site, Optional.empty());
            }
            attempt.record(site, Double.NaN, 1, Map.of("restoration", 1.0));
        }
        return byTrustRegion(attempt, hessian, site, isGoodEnough);
    }

    /** Slower than least squares, but it follows curvature, and so can tell a minimum of the violation from a saddle. */
    private static Restoration byTrustRegion(
            Attempt attempt, HessianModel hessian, Site start, Predicate<Site> isGoodEnough) {
        ElasticTrustRegion region = new ElasticTrustRegion(attempt, hessian, start, 0, 1);
        while (!attempt.isSpent()) {
            Site site = region.site();
            Optional<Step> step = region.propose();
            if (step.isPresent() && isFutile(region, step.get())) {
                step = region.proposeThoroughly();
            }
            if (step.isEmpty() || isFutile(region, step.get()) || attempt.hasStalled()) {
                return stuck(attempt, site, step.isPresent() && isFutile(region, step.get()));
            }
            if (region.advance(step.get())) {
                if (isGoodEnough.test(region.site())) {
                    return new Restoration(region.site(), Optional.empty());
                }
                attempt.record(region.site(), Double.NaN, 1, Map.of("restoration", 1.0, "radius", region.radius()));
            }
        }
        return new Restoration(region.site(), Optional.of(attempt.stop(bare(region.site()))));
    }

    /** A small gain that only the region limits may be the start of a long way, unless it is lost in rounding. */
    private static boolean isFutile(ElasticTrustRegion region, Step step) {
        double share = region.predictedDecrease(step) / region.site().violation();
        boolean isLimited = region.site().relativeLength(step.direction()) > 0.9 * region.radius();
        return !(share > Math.min(isLimited ? 1e-14 : 1e-12, STATIONARY * region.radius()));
    }

    private static Restoration stuck(Attempt attempt, Site site, boolean isStationary) {
        NonlinearOutcome outcome = isStationary && !attempt.isFeasible(site, Status.INACCURATE_FACTOR)
                ? attempt.end(Status.INFEASIBLE, bare(site))
                : attempt.fail(bare(site), "no step reduces the violation of the constraints");
        return new Restoration(site, Optional.of(outcome));
    }

    private static NonlinearPoint bare(Site site) {
        return NonlinearPoint.withoutDuals(site.x(), site.rows().length);
    }
}
