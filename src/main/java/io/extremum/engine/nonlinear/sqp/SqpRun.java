package io.extremum.engine.nonlinear.sqp;

import io.extremum.engine.convex.activeset.ActiveSetOptions.Curvature;
import io.extremum.engine.linalg.SparseMatrix;
import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.nonlinear.attempt.Attempt;
import io.extremum.engine.nonlinear.attempt.Site;
import io.extremum.engine.nonlinear.model.NonlinearOutcome;
import io.extremum.engine.nonlinear.model.NonlinearPoint;
import io.extremum.engine.nonlinear.subproblem.ActiveSetSubproblems;
import io.extremum.engine.nonlinear.subproblem.Backtracking;
import io.extremum.engine.nonlinear.subproblem.Backtracking.Landing;
import io.extremum.engine.nonlinear.subproblem.Caution;
import io.extremum.engine.nonlinear.subproblem.Convexifier;
import io.extremum.engine.nonlinear.subproblem.HessianModel;
import io.extremum.engine.nonlinear.subproblem.LocalModel;
import io.extremum.engine.nonlinear.subproblem.Restoration;
import io.extremum.engine.nonlinear.subproblem.Step;
import io.extremum.engine.nonlinear.subproblem.SubproblemSolver;
import java.util.Map;
import java.util.Optional;

/** The state of one run of {@link Sqp}. */
final class SqpRun {
    /** The first price of a violation in elastic mode, over the size of the objective's gradient. */
    private static final double FIRST_PRICE = 100;

    private static final double LAST_PRICE = 1e10;
    private static final int MOST_IDLE_STEPS = 8;
    private static final int MOST_SHORT_STEPS = 5;

    /** A step with the model and the solver that gave it. */
    private record Proposal(Step step, LocalModel model, SubproblemSolver solver, boolean isElastic) {}

    private final Attempt attempt;
    private final Sqp parts;
    private final HessianModel hessian;
    private final SubproblemSolver solver;
    private final SubproblemSolver elasticSolver;
    private final Convexifier convexifier;
    private final Caution caution;
    private Merit merit;
    private Site site;
    private double[] rowDuals;
    private double price;
    private double violationLimit;
    private double lastShare;
    private int idleSteps;
    private int shortSteps;

    SqpRun(Attempt attempt, Sqp parts, Site start) {
        this.attempt = attempt;
        this.parts = parts;
        site = start;
        hessian = parts.hessians().apply(attempt);
        solver = parts.solvers().apply(attempt);
        elasticSolver = new ActiveSetSubproblems(attempt, Curvature.REFUSE);
        convexifier = new Convexifier(attempt.budget());
        caution = new Caution(attempt);
        merit = new Merit(start.rows().length);
        rowDuals = attempt.start().rowDuals();
        price = FIRST_PRICE * Math.max(1, Vectors.maxNorm(start.gradient()));
        violationLimit = 100 * Math.max(1, start.violation());
    }

    NonlinearOutcome solve() {
        while (true) {
            Optional<Proposal> proposal = propose();
            NonlinearPoint point =
                    proposal.map(found -> found.step().multipliersAt(site)).orElseGet(() -> site.with(rowDuals));
            Optional<NonlinearOutcome> ending = attempt.visit(site, point, lastShare, details(proposal));
            if (ending.isEmpty() && (proposal.isEmpty() || !advance(proposal.get()))) {
                ending = recover(point);
            }
            if (ending.isPresent()) {
                return ending.get();
            }
        }
    }

    private Optional<Proposal> propose() {
        SparseMatrix curvature = hessian.at(site, 1, caution.raise(rowDuals));
        LocalModel model = new LocalModel(site, curvature, 1);
        Optional<Step> step = convexifier.solve(model, solver, this::canDescend);
        if (step.isPresent() || site.rows().length == 0) {
            return step.map(found -> new Proposal(found, model, solver, false));
        }
        LocalModel elastic = new LocalModel(site, curvature, 1).elastic(price);
        return convexifier
                .solve(elastic, elasticSolver, this::descendsAtThePrice)
                .map(found -> new Proposal(found, elastic, elasticSolver, true));
    }

    /** Negative curvature may carry a step uphill, which only a gain in feasibility at a fair weight makes up for. */
    private boolean canDescend(Step step) {
        double weight = 10 * Math.max(Vectors.maxNorm(step.rowDuals()), merit.largestWeight());
        return step.curvature() >= 0 || step.slope() <= weight * site.violation() || isNegligible(step);
    }

    private boolean descendsAtThePrice(Step step) {
        return step.curvature() >= 0 || step.slope() < price * (site.violation() - site.violationOf(step.rows()));
    }

    private boolean advance(Proposal proposal) {
        Step step = proposal.step();
        if (proposal.isElastic()) {
            merit.setAll(price);
            if (site.violationOf(step.rows()) > 0.9 * site.violation()) {
                price *= 10;
            }
        } else {
            merit.adaptTo(site, step);
        }
        Optional<Landing> landing = isNegligible(step)
                ? Optional.of(new Landing(site.moved(1, step.direction()), 1))
                        .filter(end -> end.site().isSmooth())
                : new Backtracking(this::limitedMerit, attempt.budget())
                        .search(site, step, Math.min(0, merit.slope(site, step)), proposal.model(), proposal.solver());
        if (landing.isEmpty()) {
            return false;
        }
        Site next = landing.get().site();
        lastShare = landing.get().share();
        boolean isIdle = site.relativeLength(site.stepTo(next)) < 1e-11;
        idleSteps = attempt.hasStalled() ? MOST_IDLE_STEPS : isIdle ? idleSteps + 1 : 0;
        shortSteps = lastShare < 1e-3 && site.violation() > 1e-6 ? shortSteps + 1 : 0;
        caution.observe(lastShare, site.relativeLength(step.direction()));
        convexifier.observe(lastShare, step.stiffness());
        rowDuals = step.rowDualsFrom(rowDuals, lastShare);
        hessian.learn(site, next, 1, rowDuals);
        site = next;
        return idleSteps < MOST_IDLE_STEPS && shortSteps < MOST_SHORT_STEPS && price <= LAST_PRICE;
    }

    /** The merit may fall without end away from the feasible set, so sites far from it are ruled out. */
    private double limitedMerit(Site trial) {
        double limit = violationLimit * Math.max(1, Vectors.maxNorm(site.x()));
        return trial.violation() > Math.max(limit, site.violation()) ? Double.POSITIVE_INFINITY : merit.at(trial);
    }

    /** So short a step is taken on trust, since the merit's change is lost in its rounding. */
    private boolean isNegligible(Step step) {
        return site.relativeLength(step.direction()) < 1e-9;
    }

    /** After a failed step: restores feasibility if that is lacking, and starts afresh. Present if nothing helps. */
    private Optional<NonlinearOutcome> recover(NonlinearPoint point) {
        boolean wasIdle = idleSteps >= MOST_IDLE_STEPS;
        idleSteps = 0;
        shortSteps = 0;
        lastShare = 0;
        boolean wasDamped = convexifier.relax();
        boolean forgot = hessian.forget() || wasDamped;
        if (attempt.isFeasible(site, 1)) {
            return forgot && !wasIdle
                    ? Optional.empty()
                    : Optional.of(attempt.fail(
                            point.x() == site.x() ? point : site.with(rowDuals),
                            "the line search found no better point"));
        }
        double goal = 0.01 * site.violation();
        Restoration restoration = Restoration.from(
                attempt, parts.hessians().apply(attempt), site, reached -> reached.violation() <= goal);
        site = restoration.site();
        rowDuals = new double[rowDuals.length];
        merit = new Merit(rowDuals.length);
        price = FIRST_PRICE * Math.max(1, Vectors.maxNorm(site.gradient()));
        violationLimit = Math.max(1e-2, Math.min(violationLimit / 10, 10 * goal));
        return restoration.ending();
    }

    private Map<String, Double> details(Optional<Proposal> proposal) {
        return Map.of(
                "penalty", merit.largestWeight(),
                "regularization", convexifier.shift(),
                "elastic", proposal.filter(Proposal::isElastic).isPresent() ? 1.0 : 0.0);
    }
}
