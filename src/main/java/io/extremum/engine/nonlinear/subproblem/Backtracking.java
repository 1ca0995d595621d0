package io.extremum.engine.nonlinear.subproblem;

import io.extremum.engine.convex.model.Outcome;
import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.nonlinear.attempt.Rounding;
import io.extremum.engine.nonlinear.attempt.Site;
import io.extremum.engine.solve.Budget;
import io.extremum.engine.solve.Status;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * Armijo's rule on a merit function. Curved constraints can spoil a good step (the Maratos effect), so a full step that
 * fails is first corrected to second order.
 */
public final class Backtracking {
    private static final double SUFFICIENT = 1e-4;
    private static final int MOST_CORRECTIONS = 3;
    /** No first trial changes a variable by more than this many times its magnitude, or 1. */
    private static final double LONGEST = 1e3;

    /** Where a search ended, and which share of the step that is. */
    public record Landing(Site site, double share) {}

    private final ToDoubleFunction<Site> merit;
    private final Budget budget;

    /** The merit may be infinite or NaN where a site is not allowed. */
    public Backtracking(ToDoubleFunction<Site> merit, Budget budget) {
        this.merit = merit;
        this.budget = budget;
    }

    /** Searches along the solution of a model, which it alters. Empty if no share of the step is good. */
    public Optional<Landing> search(Site site, Step step, double slope, LocalModel model, SubproblemSolver solver) {
        double before = merit.applyAsDouble(site);
        double length = site.relativeLength(step.direction());
        double share =
                Math.min(1, LONGEST * Math.max(1, Vectors.maxNorm(site.x())) / Vectors.maxNorm(step.direction()));
        do {
            Site trial = site.moved(share, step.direction());
            double after = merit.applyAsDouble(trial);
            if (isGood(trial, before, after, share * slope)) {
                return Optional.of(new Landing(trial, share));
            }
            Optional<Site> corrected = share == 1 ? correct(site, step, trial, slope, model, solver) : Optional.empty();
            if (corrected.isPresent()) {
                return Optional.of(new Landing(corrected.get(), 1));
            }
            double parabola = -slope * share / (2 * (after - before - slope * share));
            share *= Double.isFinite(after) && parabola > 0 ? Vectors.clamp(parabola, 0.2, 0.5) : 0.5;
        } while (share * length > 1e-15 && !budget.isInterrupted());
        return Optional.empty();
    }

    private Optional<Site> correct(
            Site site, Step step, Site full, double slope, LocalModel model, SubproblemSolver solver) {
        double before = merit.applyAsDouble(site);
        double[] predicted = step.rows();
        Site trial = full;
        double lastError = Double.POSITIVE_INFINITY;
        for (int count = 0; count < MOST_CORRECTIONS && trial.isDefined(); count++) {
            double error = distance(trial.rows(), predicted);
            if (error <= 1e-15 * Vectors.maxNorm(predicted) || error > 0.5 * lastError) {
                break;
            }
            lastError = error;
            model.correctFor(trial);
            Outcome outcome = solver.solve(model.toProgram(), budget);
            if (outcome.status() != Status.OPTIMAL) {
                break;
            }
            Step corrected = model.read(outcome.point());
            if (distance(corrected.direction(), step.direction()) > Vectors.maxNorm(step.direction())) {
                break;
            }
            predicted = corrected.rows();
            trial = site.moved(1, corrected.direction());
            if (isGood(trial, before, merit.applyAsDouble(trial), slope)) {
                return Optional.of(trial);
            }
        }
        return Optional.empty();
    }

    private static boolean isGood(Site trial, double before, double after, double change) {
        return Rounding.confirms(before, after, -change, SUFFICIENT) && trial.isSmooth();
    }

    private static double distance(double[] from, double[] to) {
        double largest = 0;
        for (int i = 0; i < from.length; i++) {
            largest = Math.max(largest, Math.abs(to[i] - from[i]));
        }
        return largest;
    }
}
