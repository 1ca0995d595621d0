package io.extremum.engine.nonlinear.sqp;

import io.extremum.engine.convex.model.Outcome;
import io.extremum.engine.linalg.SparseMatrix;
import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.nonlinear.attempt.Attempt;
import io.extremum.engine.nonlinear.attempt.Rounding;
import io.extremum.engine.nonlinear.attempt.Site;
import io.extremum.engine.nonlinear.model.NonlinearOutcome;
import io.extremum.engine.nonlinear.model.NonlinearPoint;
import io.extremum.engine.nonlinear.subproblem.ActiveSetSubproblems;
import io.extremum.engine.nonlinear.subproblem.Caution;
import io.extremum.engine.nonlinear.subproblem.Convexifier;
import io.extremum.engine.nonlinear.subproblem.HessianModel;
import io.extremum.engine.nonlinear.subproblem.LocalModel;
import io.extremum.engine.nonlinear.subproblem.Restoration;
import io.extremum.engine.nonlinear.subproblem.Step;
import io.extremum.engine.solve.Status;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** The state of one run of {@link FilterSqp}. */
final class FilterRun {
    private static final double FIRST_RADIUS = 1;
    /** Each iteration begins with at least this radius, as the convergence proof asks. */
    private static final double LEAST_FIRST_RADIUS = 1e-6;

    private static final double LARGEST_RADIUS = 1e3;
    private static final double SUFFICIENT = 0.05;
    private static final double NEGLIGIBLE_STEP = 1e-9;
    private static final int MOST_IDLE_STEPS = 8;

    private final Attempt attempt;
    private final HessianModel hessian;
    private final ActiveSetSubproblems solver;
    private final Convexifier convexifier;
    private final Caution caution;
    private final Filter filter;
    private Site site;
    private double[] rowDuals;
    private double radius;
    private double lastLength;
    private int idleSteps;

    FilterRun(Attempt attempt, Site start) {
        this.attempt = attempt;
        site = start;
        hessian = HessianModel.standard(attempt);
        solver = ActiveSetSubproblems.convex(attempt);
        convexifier = new Convexifier(attempt.budget());
        caution = new Caution(attempt);
        filter = new Filter(Math.max(100, 1.25 * start.violation()));
        rowDuals = attempt.start().rowDuals();
        radius = Objects.requireNonNullElse(attempt.options().tuning().radius(), FIRST_RADIUS);
    }

    NonlinearOutcome solve() {
        if (attempt.options().tuning().radius() == null) {
            widenUntilCompatible();
        }
        while (true) {
            SparseMatrix curvature = hessian.at(site, 1, caution.raise(rowDuals));
            Optional<Step> step = propose(curvature);
            NonlinearPoint point = step.map(found -> found.multipliersAt(site)).orElseGet(() -> site.with(rowDuals));
            Optional<NonlinearOutcome> ending = attempt.visit(
                    site, point, lastLength, Map.of("radius", radius, "filterSize", (double) filter.size()));
            if (ending.isEmpty()
                    && (idleSteps >= MOST_IDLE_STEPS || attempt.hasStalled() || !advance(step, curvature))) {
                ending = attempt.isFeasible(site, 1)
                        ? Optional.of(attempt.fail(point, "the trust region shrank to nothing"))
                        : restore();
            }
            if (ending.isPresent()) {
                return ending.get();
            }
        }
    }

    /** Shrinks the region until a step is accepted; false if the subproblem becomes infeasible first. */
    private boolean advance(Optional<Step> first, SparseMatrix curvature) {
        Optional<Step> proposal = first;
        boolean mayBeIdle = true;
        while (proposal.isPresent() && !attempt.budget().isInterrupted()) {
            Step step = proposal.get();
            double length = site.relativeLength(step.direction());
            Site trial = site.moved(1, step.direction());
            boolean isAccepted =
                    (mayBeIdle && length < NEGLIGIBLE_STEP && trial.isSmooth()) || isAcceptable(trial, step);
            if (!isAccepted && trial.isDefined() && trial.violation() > 0) {
                LocalModel model = new LocalModel(site, curvature, 1).within(radius);
                model.shiftBy(convexifier.shift());
                model.correctFor(trial);
                trial = solve(model)
                        .map(corrected -> site.moved(1, corrected.direction()))
                        .orElse(trial);
                isAccepted = isAcceptable(trial, step);
            }
            if (isAccepted) {
                accept(trial, step, length);
                return true;
            }
            mayBeIdle = false;
            radius = Math.min(radius, length) / 2;
            proposal = radius > 1e-14 ? propose(curvature) : Optional.empty();
        }
        return false;
    }

    private void accept(Site trial, Step step, double length) {
        if (!aimsAtObjective(step)) {
            filter.add(site);
        }
        double agreement = agreement(trial, step);
        radius = agreement > 0.5
                ? Math.max(radius, 2 * length)
                : agreement < 0 ? Math.max(length, radius / 2) / 2 : radius;
        radius = Vectors.clamp(radius, LEAST_FIRST_RADIUS, LARGEST_RADIUS);
        idleSteps = length < 1e-11 ? idleSteps + 1 : 0;
        caution.observe(agreement > 0 || length < 0.4 * radius ? 1 : 0.5, length);
        lastLength = length;
        rowDuals = step.rowDuals();
        hessian.learn(site, trial, 1, rowDuals);
        site = trial;
    }

    /**
     * The actual over the predicted decrease of the exact penalty function. It only steers the radius: a filter accepts
     * steps on which the model was poor, and a region that grew after those would let the iterates wander.
     */
    private double agreement(Site trial, Step step) {
        double weight = 2 * Vectors.maxNorm(step.rowDuals()) + 1e-8;
        double predicted = predictedDecrease(step) + weight * site.violation();
        double actual = site.objective() - trial.objective() + weight * (site.violation() - trial.violation());
        return predicted > 1e-12 * Math.abs(site.objective()) ? actual / predicted : 1;
    }

    private boolean isAcceptable(Site trial, Step step) {
        boolean falls = Rounding.confirms(site.objective(), trial.objective(), predictedDecrease(step), SUFFICIENT);
        return filter.accepts(trial, site) && (falls || !aimsAtObjective(step)) && trial.isSmooth();
    }

    /** Whether the step promises enough for the objective that it must deliver. */
    private boolean aimsAtObjective(Step step) {
        return predictedDecrease(step) >= site.violation() * site.violation();
    }

    private static double predictedDecrease(Step step) {
        return -step.slope() - 0.5 * step.curvature();
    }

    private Optional<Step> propose(SparseMatrix curvature) {
        return convexifier.solve(new LocalModel(site, curvature, 1).within(radius), solver, this::isSensible);
    }

    /** Along negative curvature a step may climb, which only the constraints can justify. */
    private boolean isSensible(Step step) {
        return step.curvature() >= 0
                || site.relativeLength(step.direction()) < NEGLIGIBLE_STEP
                || step.slope() <= 10 * Vectors.maxNorm(step.rowDuals()) * site.violation();
    }

    private Optional<Step> solve(LocalModel model) {
        Outcome outcome = solver.solve(model.toProgram(), attempt.budget());
        return outcome.status() == Status.OPTIMAL ? Optional.of(model.read(outcome.point())) : Optional.empty();
    }

    /** Restores until the filter accepts a site whose subproblem is feasible. */
    private Optional<NonlinearOutcome> restore() {
        Site blocked = site;
        filter.add(blocked);
        radius = Math.max(radius, 0.1 * FIRST_RADIUS);
        Restoration restoration = Restoration.from(
                attempt,
                HessianModel.standard(attempt),
                blocked,
                reached -> attempt.isFeasible(reached, 0.01)
                        || (filter.accepts(reached, blocked) && isCompatible(reached)));
        site = restoration.site();
        idleSteps = 0;
        return restoration.ending();
    }

    /** A first radius that is merely too small should not send the run into restoration. */
    private void widenUntilCompatible() {
        for (radius = FIRST_RADIUS; radius <= 100 * FIRST_RADIUS; radius *= 4) {
            if (site.violation() == 0 || isCompatible(site)) {
                return;
            }
        }
        radius = FIRST_RADIUS;
    }

    private boolean isCompatible(Site reached) {
        LocalModel model = new LocalModel(reached, hessian.at(reached, 1, rowDuals), 1).within(radius);
        return solver.solve(model.toProgram(), attempt.budget()).status() != Status.INFEASIBLE;
    }
}
