package io.extremum.engine.nonlinear.subproblem;

import io.extremum.engine.convex.activeset.ActiveSetOptions.Curvature;
import io.extremum.engine.convex.model.Outcome;
import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.nonlinear.attempt.Attempt;
import io.extremum.engine.nonlinear.attempt.Rounding;
import io.extremum.engine.nonlinear.attempt.Site;
import io.extremum.engine.solve.Status;
import java.util.Optional;

/**
 * Fletcher's Sℓ1QP: minimizes objectiveWeight · f plus the sum of the violations by quadratic models of it within a trust
 * region. With the weight 0 it seeks feasibility alone.
 */
public final class ElasticTrustRegion {
    private static final double SUFFICIENT = 1e-4;
    private static final double GOOD = 0.6;
    private static final double SMALLEST_RADIUS = 1e-15;

    /** The longest step costs this share of the last gain, so that variables that gain nothing stay where they are. */
    private static final double RELUCTANCE = 0.01;

    private final Attempt attempt;
    private final HessianModel hessian;
    private final ActiveSetSubproblems solver;
    private Site site;
    private double objectiveWeight;
    private double[] rowDuals;
    private double radius;
    private double lastGain;

    public ElasticTrustRegion(
            Attempt attempt, HessianModel hessian, Site start, double objectiveWeight, double radius) {
        this.attempt = attempt;
        this.hessian = hessian;
        this.objectiveWeight = objectiveWeight;
        this.radius = radius;
        site = start;
        solver = new ActiveSetSubproblems(attempt, Curvature.STATIONARY_POINT);
        rowDuals = new double[start.rows().length];
        weighViolatedRows();
    }

    public Site site() {
        return site;
    }

    public double radius() {
        return radius;
    }

    /** Goes on from a site with another weight, and radius. */
    public void restart(Site from, double weight, double newRadius) {
        Vectors.scale(weight / objectiveWeight, rowDuals);
        site = from;
        objectiveWeight = weight;
        radius = newRadius;
        lastGain = 0;
        weighViolatedRows();
    }

    /** The model's minimum, whose multipliers are those of the weighted objective; empty if the region has collapsed. */
    public Optional<Step> propose() {
        while (radius > SMALLEST_RADIUS && !attempt.budget().isInterrupted()) {
            LocalModel model = model();
            Optional<Step> step = solve(model);
            if (!descends(step)) {
                // A warm start may end in a local minimum of the model that lies above the null step.
                solver.forget();
                step = solve(model);
            }
            if (descends(step)) {
                return step;
            }
            radius /= 4;
        }
        return Optional.empty();
    }

    /** As {@link #propose}, but at greater cost it does not take a saddle of the model for its minimum. */
    public Optional<Step> proposeThoroughly() {
        lastGain = 0;
        LocalModel model = model();
        Optional<Step> step = read(
                model,
                new ActiveSetSubproblems(attempt, Curvature.LOCAL_MINIMUM)
                        .solve(model.toProgram(), model.nullStep(), attempt.budget()));
        return descends(step) ? step : propose();
    }

    public double predictedDecrease(Step step) {
        return site.violation()
                - site.violationOf(step.rows())
                - objectiveWeight * step.slope()
                - 0.5 * step.curvature();
    }

    public double merit(Site at) {
        return objectiveWeight * at.objective() + at.violation();
    }

    /** Takes the step or its second-order correction if the merit falls enough, and adapts the radius. */
    public boolean advance(Step step) {
        double predicted = predictedDecrease(step);
        double length = site.relativeLength(step.direction());
        Site trial = site.moved(1, step.direction());
        if (trial.isDefined()
                && !confirms(trial, predicted, GOOD)
                && trial.violation() > site.violationOf(step.rows())) {
            LocalModel model = model();
            model.correctFor(trial);
            Site plain = trial;
            trial = solve(model)
                    .map(corrected -> site.moved(1, corrected.direction()))
                    .filter(corrected -> merit(corrected) < merit(plain))
                    .orElse(plain);
        }
        if (!confirms(trial, predicted, SUFFICIENT) || !trial.isSmooth()) {
            radius = Math.min(radius, length) / 4;
            lastGain /= 16;
            return false;
        }
        if (confirms(trial, predicted, GOOD)) {
            radius = Math.min(1e3, Math.max(radius, 2.5 * length));
        } else if (!confirms(trial, predicted, 0.1)) {
            radius = length / 2;
        }
        lastGain = Math.max(0, predicted);
        rowDuals = step.rowDuals().clone();
        hessian.learn(site, trial, objectiveWeight, rowDuals);
        site = trial;
        return true;
    }

    /** A row that is clearly violated enters the merit with its whole weight. */
    private void weighViolatedRows() {
        for (int i = 0; i < rowDuals.length; i++) {
            double excess = site.excess(i, site.rows()[i]);
            rowDuals[i] = Math.abs(excess) > 1e-6 * site.violation() + 1e-9 ? -Math.signum(excess) : rowDuals[i];
        }
    }

    private boolean descends(Optional<Step> step) {
        return step.isPresent()
                && predictedDecrease(step.get())
                        >= -1e-11 * (1 + site.violation() + Math.abs(step.get().curvature()));
    }

    private boolean confirms(Site trial, double predicted, double share) {
        return Rounding.confirms(merit(site), merit(trial), predicted, share);
    }

    private LocalModel model() {
        LocalModel model = new LocalModel(site, hessian.at(site, objectiveWeight, rowDuals), objectiveWeight)
                .elastic(1)
                .within(radius);
        double reach = radius * (Math.sqrt(site.x().length) + Vectors.norm(site.x()));
        model.shiftBy(RELUCTANCE * Math.min(site.violation(), lastGain) / (reach * reach));
        return model;
    }

    private Optional<Step> solve(LocalModel model) {
        return read(model, solver.solve(model.toProgram(), model.nullStep(), attempt.budget()));
    }

    private static Optional<Step> read(LocalModel model, Outcome outcome) {
        return outcome.status() == Status.OPTIMAL ? Optional.of(model.read(outcome.point())) : Optional.empty();
    }
}
