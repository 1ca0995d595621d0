package io.extremum.engine.leastsquares.descent;

import io.extremum.engine.leastsquares.model.FitPoint;
import io.extremum.engine.leastsquares.model.PassInterruptedException;
import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.solve.Budget;
import io.extremum.engine.solve.Status;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The loop of the Gauss-Newton family. Far from the solution a {@link Globalization} reduces the merit. Where
 * Gauss-Newton converges slowly, as it does on large residuals and curved constraints, the model takes in the missing
 * curvature. Once reductions are too small to measure, a step is taken if the one after it is shorter, which reaches
 * twice the digits that comparing objectives can.
 */
public final class Descent {
    private static final int DEFAULT_ITERATIONS = 1000;
    /** The iteration aims this far below the tolerance of the check. */
    private static final double SHARE_OF_TOLERANCE = 1e-4;

    private static final double SLOW_CONTRACTION = 0.2;
    private static final double SLOW_REDUCTION = 1e-2;
    /** Newton steps that converge no faster this many times in a row show a curved valley, which suits Gauss-Newton. */
    private static final int MOST_SLOW_NEWTON_STEPS = 4;

    private static final double MEASURABLE = 20;

    private final Linearizer problem;
    private final Globalization globalization;
    private final double tolerance;
    private final Budget budget;
    private final Iterate iterate;
    private Step full;
    private boolean curvatureWasTried;
    private boolean curved;
    private int slowNewtonSteps;
    private double lastReduction;
    private double @Nullable [] newtonDuals;
    private int pause;
    private int nextPause = 2 * MOST_SLOW_NEWTON_STEPS;

    private Descent(Linearizer problem, Globalization method, Linearization start, double tolerance, Budget budget) {
        this.problem = problem;
        this.globalization = method;
        this.tolerance = tolerance;
        this.budget = budget;
        iterate = new Iterate(problem, start);
        full = iterate.fullStep(start);
    }

    /**
     * Iterates from a start within the bounds, and records each iteration. Empty if the start cannot be evaluated.
     *
     * @throws PassInterruptedException if the budget ends before the first step is known
     */
    public static Optional<Ending> run(
            Linearizer problem, Globalization method, double[] start, double tolerance, Budget budget) {
        return problem.linearize(start).map(first -> new Descent(problem, method, first, tolerance, budget).run());
    }

    private Ending run() {
        record(0);
        try {
            for (int iteration = 0; !hasConverged(); iteration++) {
                if (budget.isSpent() || (!budget.hasIterationCap() && iteration >= DEFAULT_ITERATIONS)) {
                    return ending(budget.reason());
                }
                if (!improve() && !improveByOtherModel()) {
                    break;
                }
            }
            return ending(null);
        } catch (PassInterruptedException interrupted) {
            return ending(budget.reason());
        }
    }

    private boolean hasConverged() {
        Linearization model = iterate.model();
        return full.size() <= model.noise() + SHARE_OF_TOLERANCE * tolerance * model.residualNorm()
                && model.evaluation().violation() <= model.violationNoise();
    }

    private boolean improve() {
        iterate.weighViolation(full);
        double predicted = iterate.predictedReduction(full, 1);
        if (predicted <= MEASURABLE * iterate.meritNoise()) {
            return contract();
        }
        Optional<Linearization> next = globalization.advance(iterate, full);
        if (next.isEmpty()) {
            return predicted <= 1e-6 * iterate.merit(iterate.model().evaluation()) && contract();
        }
        accept(next.get(), iterate.fullStep(next.get()));
        return true;
    }

    /** Takes a share of the full step after which the full step is shorter, or the violation much less. */
    private boolean contract() {
        Linearization model = iterate.model();
        boolean nearFloor = full.size() <= 10 * model.noise() + 0.01 * tolerance * model.residualNorm();
        double allowedMerit = iterate.merit(model.evaluation()) + 100 * MEASURABLE * iterate.meritNoise();
        for (double share = 1; share > (nearFloor ? 0.5 : 0.01); share *= 0.3) {
            Linearization next =
                    problem.linearize(full.pointAt(iterate.x(), share)).orElse(null);
            if (next == null || iterate.merit(next.evaluation()) > allowedMerit) {
                continue;
            }
            Step following = iterate.fullStep(next);
            if (curved) {
                next = withCurvature(next, following).orElse(next);
                following = iterate.fullStep(next);
            }
            double violation = model.evaluation().violation();
            boolean restores =
                    violation > model.violationNoise() && next.evaluation().violation() < 0.1 * violation;
            if (restores || following.size() < (1 - 0.02 * share) * full.size()) {
                accept(next, following);
                return true;
            }
        }
        return false;
    }

    private void accept(Linearization next, Step following) {
        double before = iterate.merit(iterate.model().evaluation());
        boolean contracts = following.size() <= SLOW_CONTRACTION * full.size();
        boolean creeps = before - iterate.merit(next.evaluation()) < SLOW_REDUCTION * before;
        boolean slow = (creeps || next.evaluation().violation() > next.violationNoise()) && (curved || !contracts);
        slowNewtonSteps =
                curved && before - iterate.merit(next.evaluation()) > 0.5 * lastReduction ? slowNewtonSteps + 1 : 0;
        lastReduction = before - iterate.merit(next.evaluation());
        if (slowNewtonSteps == MOST_SLOW_NEWTON_STEPS) {
            pause = nextPause;
            nextPause *= 2;
        }
        newtonDuals = curved ? full.duals() : null;
        double moved = distance(iterate.x(), next.evaluation().x());
        curved = next.isCurved();
        curvatureWasTried = curved;
        iterate.moveTo(next);
        full = following;
        record(moved);
        if (--pause < 0 && slow && !hasConverged()) {
            addCurvature();
        }
    }

    /** After a failure: takes the curvature in if it was left out, and leaves it out if it was in. */
    private boolean improveByOtherModel() {
        if (!curved) {
            return addCurvature() && (hasConverged() || improve());
        }
        Linearization newton = iterate.model();
        Step newtonStep = full;
        use(problem.linearize(iterate.x()).orElse(newton));
        if (improve()) {
            return true;
        }
        // The duals of the Newton step are the better ones to end with.
        iterate.moveTo(newton);
        full = newtonStep;
        return false;
    }

    private void use(Linearization model) {
        curved = model.isCurved();
        iterate.moveTo(model);
        full = iterate.fullStep(model);
    }

    private boolean addCurvature() {
        if (curvatureWasTried) {
            return false;
        }
        curvatureWasTried = true;
        withCurvature(iterate.model(), full).ifPresent(this::use);
        return curved;
    }

    /**
     * The duals weigh the constraints' curvature. Those of the last Newton step serve best. A Gauss-Newton step can meet
     * constraints for free along directions that the data do not see, so it must be damped to give useful ones.
     */
    private Optional<Linearization> withCurvature(Linearization model, Step step) {
        if (step.duals().length == 0) {
            return model.withCurvature(step);
        }
        Step damped = model.step(1, iterate.scale(), Double.POSITIVE_INFINITY);
        return Optional.ofNullable(newtonDuals)
                .flatMap(duals -> model.withCurvature(damped.withDuals(duals)))
                .or(() -> model.withCurvature(damped));
    }

    private void record(double moved) {
        Linearization model = iterate.model();
        double offset = full.size() == 0 ? 0 : full.size() / (model.residualNorm() + model.noise() / tolerance);
        Evaluation point = model.evaluation();
        budget.record(point.objective(), point.violation(), offset, moved, globalization.details());
    }

    private Ending ending(@Nullable Status limit) {
        return new Ending(
                new FitPoint(iterate.x(), full.duals()),
                iterate.model().evaluation().objective(),
                limit);
    }

    private static double distance(double[] from, double[] to) {
        double[] difference = to.clone();
        Vectors.addScaled(-1, from, difference);
        return Vectors.norm(difference);
    }
}
