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
    /** The violation is stationary where a unit step is predicted to remove less than this share of it. */
    private static final double STATIONARY = 1e-7;

    /** Takes steps, each a line of the history, until a site is good enough or no step helps. */
    public static Restoration from(Attempt attempt, HessianModel hessian, Site start, Predicate<Site> isGoodEnough) {
        ElasticTrustRegion region = new ElasticTrustRegion(attempt, hessian, start, 0, 1);
        while (!attempt.isSpent()) {
            Site site = region.site();
            Optional<Step> step = region.propose();
            if (step.isPresent() && isFutile(region, step.get())) {
                step = region.proposeThoroughly();
            }
            if (step.isEmpty() || isFutile(region, step.get())) {
                return stuck(attempt, site, step.isPresent());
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

    private static boolean isFutile(ElasticTrustRegion region, Step step) {
        return region.predictedDecrease(step)
                <= STATIONARY * Math.min(1, region.radius()) * region.site().violation();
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
