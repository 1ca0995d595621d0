package io.extremum.engine.nonlinear.penalty;

import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.nonlinear.attempt.Attempt;
import io.extremum.engine.nonlinear.attempt.Site;
import io.extremum.engine.nonlinear.model.NonlinearAlgorithm;
import io.extremum.engine.nonlinear.model.NonlinearOptions;
import io.extremum.engine.nonlinear.model.NonlinearOutcome;
import io.extremum.engine.nonlinear.model.NonlinearPoint;
import io.extremum.engine.nonlinear.model.NonlinearProgram;
import io.extremum.engine.nonlinear.subproblem.ElasticTrustRegion;
import io.extremum.engine.nonlinear.subproblem.HessianModel;
import io.extremum.engine.nonlinear.subproblem.Restoration;
import io.extremum.engine.nonlinear.subproblem.Step;
import io.extremum.engine.solve.Budget;
import io.extremum.engine.solve.Status;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * Minimizes the exact penalty function f + ρ Σ violations by trust-region steps. Once ρ exceeds the largest multiplier its
 * minimum is the solution itself, so ρ rises only while the steps settle at a point that is not feasible.
 */
public final class ExactPenalty implements NonlinearAlgorithm {
    private static final int DEFAULT_CAP = 5000;
    private static final double GROWTH = 10;
    private static final double LARGEST = 1e12;
    /** The steps have settled when they promise less than this share of the violation that they leave. */
    private static final double SETTLED = 0.1;

    private static final double RUNAWAY = 100;
    /** A penalty whose multipliers stay under this share of it only makes the steps creep, and is lowered again. */
    private static final double EXCESSIVE = 0.01;

    private static final int MOST_EASINGS = 20;

    @Override
    public NonlinearOutcome solve(NonlinearProgram program, NonlinearOptions options, Budget budget) {
        Attempt attempt = Attempt.scaled(program, options, budget, DEFAULT_CAP);
        Site start = attempt.smoothStart();
        if (!start.isSmooth()) {
            return attempt.undefinedAt(start);
        }
        double first =
                Objects.requireNonNullElse(options.tuning().penalty(), Math.max(1, Vectors.maxNorm(start.gradient())));
        double penalty = first;
        int easings = 0;
        double radius = Objects.requireNonNullElse(options.tuning().radius(), 1.0);
        ElasticTrustRegion region =
                new ElasticTrustRegion(attempt, HessianModel.standard(attempt), start, 1 / penalty, radius);
        double taken = 0;
        boolean hasJustRisen = false;
        while (true) {
            Site site = region.site();
            Optional<Step> step = region.propose();
            if (hasJustRisen && step.isPresent() && hasSettledOutside(region, step.get(), true)) {
                step = region.proposeThoroughly();
            }
            NonlinearPoint point = multipliers(site, step, penalty);
            Optional<NonlinearOutcome> ending =
                    attempt.visit(site, point, taken, Map.of("penalty", penalty, "radius", region.radius()));
            if (ending.isPresent()) {
                return ending.get();
            }
            if (step.isEmpty() || penalty > LARGEST || attempt.hasStalled()) {
                return giveUp(attempt, site, point);
            }
            boolean runsAway = site.violation() > RUNAWAY * Math.max(1, start.violation());
            taken = 0;
            if (runsAway || hasSettledOutside(region, step.get(), hasJustRisen)) {
                penalty *= GROWTH;
                hasJustRisen = true;
                region.restart(runsAway ? start : site, 1 / penalty, runsAway ? radius : region.radius());
            } else if (region.advance(step.get())) {
                taken = site.relativeLength(site.stepTo(region.site()));
                hasJustRisen = false;
                if (Vectors.maxNorm(step.get().rowDuals()) < EXCESSIVE && penalty > first && easings++ < MOST_EASINGS) {
                    penalty /= GROWTH;
                    region.restart(region.site(), 1 / penalty, region.radius());
                }
            }
        }
    }

    private static boolean hasSettledOutside(ElasticTrustRegion region, Step step, boolean hasJustRisen) {
        boolean paysPenalty = Vectors.maxNorm(step.rowDuals()) > 0.999;
        double left = region.site().violationOf(step.rows());
        // A penalty that has just risen, or a step that the region cuts short, has yet to show what it can do.
        boolean isLimited = region.site().relativeLength(step.direction()) > 0.9 * region.radius();
        double share = (isLimited ? 1e-12 : hasJustRisen ? 1e-6 : SETTLED) * Math.min(0.1, region.radius());
        return paysPenalty && region.predictedDecrease(step) < share * left;
    }

    private static NonlinearPoint multipliers(Site site, Optional<Step> step, double penalty) {
        return step.map(found -> new NonlinearPoint(
                        site.x(),
                        Vectors.scaled(penalty, found.rowDuals()),
                        Vectors.scaled(penalty, found.reducedCosts())))
                .orElseGet(site::withoutRowDuals);
    }

    private static NonlinearOutcome giveUp(Attempt attempt, Site site, NonlinearPoint point) {
        String reason = "no step lowers the penalty function";
        if (attempt.isFeasible(site, Status.INACCURATE_FACTOR)) {
            return attempt.fail(point, reason);
        }
        Restoration restoration = Restoration.from(
                attempt, HessianModel.standard(attempt), site, reached -> attempt.isFeasible(reached, 1));
        return restoration
                .ending()
                .orElseGet(() -> attempt.fail(restoration.site().withoutRowDuals(), reason));
    }
}
