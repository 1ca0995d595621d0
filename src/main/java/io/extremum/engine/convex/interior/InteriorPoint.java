package io.extremum.engine.convex.interior;

import io.extremum.engine.convex.check.CertificateCheck;
import io.extremum.engine.convex.model.Certificate;
import io.extremum.engine.convex.model.Outcome;
import io.extremum.engine.convex.model.Point;
import io.extremum.engine.convex.model.QuadraticProgram;
import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.solve.Budget;
import io.extremum.engine.solve.Status;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The infeasible primal-dual method on a convex minimization whose bounds do not cross.
 *
 * <p>It does not judge its own answer: once its measures are small it asks the caller's judge for the error of each
 * iterate, and goes on until that is within tolerance or progress ends. Iterates that run off along a ray end it early.
 */
public final class InteriorPoint {
    private static final int DEFAULT_MAX_ITERATIONS = 400;
    /** Iterations without a better point after which the method gives up, far from and near to the optimum. */
    private static final int PATIENCE = 40;

    private static final int PATIENCE_NEAR_THE_END = 6;
    /** A scaled iterate of this size is tested for being a ray. */
    private static final double RUNAWAY = 1e7;
    /** Variables and rows up to which every answer is polished; larger ones are only if they miss the tolerance. */
    private static final int ALWAYS_POLISHED = 1000;

    private final QuadraticProgram program;
    private final double tolerance;
    private final ToDoubleFunction<Point> judge;
    private final Budget budget;
    private final StandardForm form;
    private final Iterate point;
    private final KktSolver kkt;
    private final Progress progress;
    private boolean isWide;
    private @Nullable Point best;
    private double bestError = Double.POSITIVE_INFINITY;

    private InteriorPoint(
            QuadraticProgram program,
            double tolerance,
            ToDoubleFunction<Point> judge,
            Budget budget,
            boolean cautious) {
        this.program = program;
        this.tolerance = tolerance;
        this.judge = judge;
        this.budget = budget;
        form = new StandardForm(program, Scaling.of(program, !cautious));
        isWide = cautious;
        point = new Iterate(form);
        kkt = new KktSolver(form, budget);
        progress = new Progress(form, point);
    }

    /** A claim of {@code UNBOUNDED} comes with a ray, but not always with a feasible point. */
    public static Outcome solve(
            QuadraticProgram minimization, double tolerance, ToDoubleFunction<Point> judge, Budget budget) {
        return new InteriorPoint(minimization, tolerance, judge, budget, false).run();
    }

    /** For a second attempt: milder scaling, and a start that is slower but surer. */
    public static Outcome solveCautiously(
            QuadraticProgram minimization, double tolerance, ToDoubleFunction<Point> judge, Budget budget) {
        return new InteriorPoint(minimization, tolerance, judge, budget, true).run();
    }

    private Outcome run() {
        if (!StartingPoint.find(form, kkt, point, isWide)) {
            return stopped(budget.reason());
        }
        PredictorCorrector stepper = new PredictorCorrector(form, kkt, point);
        for (int iteration = 0; ; iteration++) {
            point.updateResiduals();
            progress.update();
            budget.record(
                    form.userObjective(point.objective),
                    progress.primal(),
                    progress.dual(),
                    stepper.length(),
                    Map.of("gap", progress.gap()));
            if (progress.worst() <= Math.max(100 * tolerance, 1e-6)) {
                offer(form.point(point.x, point.y));
            }
            if (bestError <= tolerance) {
                return polished();
            }
            Optional<Outcome> ray = findRay(stepper.direction());
            if (ray.isPresent()) {
                return ray.get();
            }
            if (budget.isSpent() || (!budget.hasIterationCap() && iteration >= DEFAULT_MAX_ITERATIONS)) {
                return stopped(budget.reason());
            }
            if (isStuck() || !advance(stepper)) {
                return budget.isInterrupted() ? stopped(budget.reason()) : polished();
            }
        }
    }

    private boolean advance(PredictorCorrector stepper) {
        if (!isWide && best == null && progress.isCrawling()) {
            isWide = true;
            progress.restart();
            return StartingPoint.find(form, kkt, point, true);
        }
        if (progress.worst() <= tolerance) {
            stepper.sharpen();
        }
        return stepper.advance();
    }

    private boolean isStuck() {
        return progress.isLost() || progress.idleIterations() > (best == null ? PATIENCE : PATIENCE_NEAR_THE_END);
    }

    private void offer(Point candidate) {
        double error = judge.applyAsDouble(candidate);
        if (error < 0.5 * bestError) {
            progress.noteGain();
        }
        if (error < bestError) {
            best = candidate;
            bestError = error;
        }
    }

    private Outcome polished() {
        if (best != null && (bestError > tolerance || form.n + form.m <= ALWAYS_POLISHED)) {
            Polish.of(form, kkt, point).ifPresent(this::offer);
        }
        return stopped(bestError <= tolerance ? Status.OPTIMAL : Status.NUMERICAL_FAILURE);
    }

    private Outcome stopped(Status status) {
        return Outcome.at(status, best != null ? best : progress.bestPoint());
    }

    private Optional<Outcome> findRay(Direction step) {
        Optional<Certificate> proof = Optional.empty();
        if (Vectors.maxNorm(point.y) > RUNAWAY && progress.primal() > tolerance) {
            proof = CertificateCheck.infeasibility(program, form.rowDuals(point.y));
        }
        if (proof.isEmpty() && Vectors.maxNorm(point.x) > RUNAWAY && progress.dual() > tolerance) {
            proof = CertificateCheck.unboundedness(program, form.direction(step.solution));
        }
        return proof.map(certificate -> new Outcome(
                certificate instanceof Certificate.Unboundedness ? Status.UNBOUNDED : Status.INFEASIBLE,
                progress.bestPoint(),
                null,
                certificate));
    }
}
