package io.extremum.engine.nonlinear.penalty;

import io.extremum.engine.convex.activeset.ActiveSetOptions.Curvature;
import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.nonlinear.attempt.Attempt;
import io.extremum.engine.nonlinear.attempt.Site;
import io.extremum.engine.nonlinear.model.NonlinearOutcome;
import io.extremum.engine.nonlinear.model.NonlinearPoint;
import io.extremum.engine.nonlinear.subproblem.ActiveSetSubproblems;
import io.extremum.engine.nonlinear.subproblem.Backtracking;
import io.extremum.engine.nonlinear.subproblem.Convexifier;
import io.extremum.engine.nonlinear.subproblem.HessianModel;
import io.extremum.engine.nonlinear.subproblem.LocalModel;
import io.extremum.engine.nonlinear.subproblem.Restoration;
import io.extremum.engine.nonlinear.subproblem.Step;
import io.extremum.engine.nonlinear.subproblem.SubproblemSolver;
import io.extremum.engine.solve.Status;
import java.util.Optional;
import java.util.function.BiFunction;

/**
 * The state of one run of {@link SequentialPenalty}. Its Newton steps keep each row's residual as an unknown of its own,
 * so neither they nor the multipliers that come with them lose accuracy as the cost stiffens (Gould, "On the accurate
 * determination of search directions for simple differentiable penalty functions").
 */
final class PenaltyRun {
    private static final int MOST_INNER_STEPS = 100;
    private static final int MOST_RESTORATIONS = 2;
    /** A subproblem counts as unbounded once the violation has grown this many times. */
    private static final double RUNAWAY = 1e3;

    private final Attempt attempt;
    private final BiFunction<Attempt, Site, RowCost> costs;
    private final HessianModel hessian;
    private final SubproblemSolver solver;
    private final Convexifier convexifier;
    private RowCost cost;
    private Site site;
    private Site innerStart;
    private double[] rowDuals;
    private double innerTolerance = 0.1;
    private double lastShare;
    private int innerSteps;
    private int restorations;

    PenaltyRun(Attempt attempt, BiFunction<Attempt, Site, RowCost> costs, Site start) {
        this.attempt = attempt;
        this.costs = costs;
        hessian = HessianModel.standard(attempt);
        solver = new ActiveSetSubproblems(attempt, Curvature.REFUSE);
        convexifier = new Convexifier(attempt.budget());
        cost = costs.apply(attempt, start);
        site = start;
        innerStart = start;
        rowDuals = cost.multipliers(start);
    }

    NonlinearOutcome solve() {
        while (true) {
            LocalModel model = new LocalModel(site, hessian.at(site, 1, rowDuals), 1);
            cost.expand(model, site);
            double[] gradient = site.lagrangianGradient(1, cost.multipliers(site));
            Optional<Step> step = convexifier.solve(
                    model,
                    solver,
                    found -> found.curvature() >= 0
                            || isNegligible(found)
                            || Vectors.dot(gradient, found.direction()) < 0);
            NonlinearPoint point = step.map(found -> found.multipliersAt(site)).orElseGet(() -> site.with(rowDuals));
            Optional<NonlinearOutcome> ending = attempt.visit(site, point, lastShare, cost.details());
            if (ending.isEmpty() && (cost.isExhausted() || attempt.hasStalled())) {
                ending = giveUpOrRestore(point);
            } else if (ending.isEmpty()) {
                boolean mayGainMore = step.isPresent() && advance(step.get(), model, gradient);
                moveOn(mayGainMore);
            }
            if (ending.isPresent()) {
                return ending.get();
            }
        }
    }

    /** False if the step failed, or was so short that the subproblem is solved as well as rounding allows. */
    private boolean advance(Step step, LocalModel model, double[] gradient) {
        double slope = Math.min(0, Vectors.dot(gradient, step.direction()));
        Optional<Backtracking.Landing> landing =
                new Backtracking(this::merit, attempt.budget()).search(site, step, slope, model, solver);
        if (landing.isEmpty() || (isNegligible(step) && landing.get().share() < 1)) {
            Site full = site.moved(1, step.direction());
            if (isNegligible(step) && Double.isFinite(merit(full)) && full.isSmooth()) {
                landing = Optional.of(new Backtracking.Landing(full, 1));
            }
        }
        lastShare = landing.map(Backtracking.Landing::share).orElse(0.0);
        if (landing.isEmpty()) {
            convexifier.relax();
            return hessian.forget();
        }
        convexifier.observe(lastShare, step.stiffness());
        rowDuals = step.rowDualsFrom(rowDuals, lastShare);
        hessian.learn(site, landing.get().site(), 1, rowDuals);
        site = landing.get().site();
        return !isNegligible(step) || lastShare < 1;
    }

    private void moveOn(boolean mayGainMore) {
        innerSteps++;
        double scale = Math.max(1, innerStart.violation());
        if (site.violation() > RUNAWAY * scale) {
            site = innerStart;
            cost.stiffen();
            rowDuals = cost.multipliers(site);
            innerSteps = 0;
            return;
        }
        double slope = site.dualResidual(site.with(cost.multipliers(site)));
        boolean isSolved = slope <= innerTolerance * Math.max(1, Vectors.maxNorm(site.gradient()));
        if (isSolved || !mayGainMore || innerSteps >= MOST_INNER_STEPS) {
            cost.tighten(site);
            innerTolerance = Math.max(1e-7, innerTolerance / 5);
            innerStart = site;
            innerSteps = 0;
        }
    }

    /** A cost that cannot bring the violation down hands over to restoration, which also tells if nothing can. */
    private Optional<NonlinearOutcome> giveUpOrRestore(NonlinearPoint point) {
        if (attempt.isFeasible(site, Status.INACCURATE_FACTOR) || restorations++ >= MOST_RESTORATIONS) {
            return Optional.of(attempt.fail(point, "tighter subproblems bring no further progress"));
        }
        Restoration restoration = Restoration.from(
                attempt, HessianModel.standard(attempt), site, reached -> attempt.isFeasible(reached, 1));
        site = restoration.site();
        innerStart = site;
        cost = costs.apply(attempt, site);
        for (int k = 0; k < 2 * restorations; k++) {
            cost.stiffen();
        }
        rowDuals = cost.multipliers(site);
        return restoration.ending();
    }

    private double merit(Site at) {
        return at.objective() + cost.at(at);
    }

    private boolean isNegligible(Step step) {
        return site.relativeLength(step.direction()) < 1e-9;
    }
}
