package io.extremum.engine.leastsquares.descent;

import io.extremum.engine.linalg.Vectors;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;

/**
 * Steps within a scaled trust region ‖Dd‖ ≤ radius. A step that the model predicts poorly is bent along the problem's
 * curvature before it is judged (Transtrum and Sethna, "Improvements to the Levenberg-Marquardt algorithm for nonlinear
 * least-squares minimization").
 */
public final class LevenbergMarquardt implements Globalization {
    private static final double ACCEPTABLE = 1e-4;
    private static final double POOR = 0.25;
    private static final double GOOD = 0.75;
    /** How far a step's length may miss the radius, as a ratio. */
    private static final double SLACK = 1.2;
    /** The longest correction that is still of second order, relative to its step. */
    private static final double LONGEST_BEND = 0.5;

    private static final int MOST_TRIALS = 60;
    private static final int MOST_DAMPINGS = 25;

    private double radius = Double.NaN;
    private double damping;

    @Override
    public Optional<Linearization> advance(Iterate iterate, Step full) {
        double[] scale = iterate.scale();
        if (Double.isNaN(radius)) {
            radius = iterate.extent();
        }
        for (int trials = 0; trials < MOST_TRIALS; trials++) {
            Step step = stepWithinRadius(iterate, full);
            iterate.weighViolation(step);
            double share = Math.min(1, SLACK * radius / step.length(scale));
            double length = share * step.length(scale);
            double predicted = iterate.predictedReduction(step, share);
            if (!(predicted > iterate.meritNoise())) {
                break;
            }
            Iterate.Trial trial = iterate.tryPoint(step.pointAt(iterate.x(), share), predicted);
            if (trial.ratio() < GOOD && share == 1 && Double.isFinite(trial.ratio())) {
                trial = bend(iterate, step, trial, predicted);
            }
            Optional<Linearization> next = trial.ratio() > ACCEPTABLE ? iterate.linearize(trial) : Optional.empty();
            if (next.isEmpty() || trial.ratio() < POOR) {
                radius = (trial.ratio() > -1 ? 0.5 : 0.25) * length;
            } else if (trial.ratio() >= GOOD) {
                radius = Math.max(radius, 2 * length);
            }
            if (next.isPresent()) {
                return next;
            }
        }
        radius = Double.NaN;
        return Optional.empty();
    }

    @Override
    public Map<String, Double> details() {
        return Map.of("damping", damping);
    }

    /** Searches for the damping by the secant method on 1/‖Dd‖, which is nearly linear in it. */
    private Step stepWithinRadius(Iterate iterate, Step full) {
        double[] scale = iterate.scale();
        if (full.length(scale) <= SLACK * radius) {
            damping = 0;
            return full;
        }
        double low = 0;
        double high = Double.POSITIVE_INFINITY;
        double previous = 0;
        double previousInverse = Double.isFinite(full.length(scale)) ? 1 / full.length(scale) : 0;
        double next = damping > 0 ? damping : 1e-3;
        Step step = full;
        for (int k = 0; k < MOST_DAMPINGS; k++) {
            damping = next;
            step = iterate.model().step(damping, scale, reach(scale));
            double length = step.length(scale);
            boolean tooLong = !(length <= SLACK * radius);
            if (!tooLong && (length >= radius / SLACK || damping < 1e-30)) {
                break;
            }
            low = tooLong ? damping : low;
            high = tooLong ? high : damping;
            next = damping + (1 / radius - 1 / length) * (damping - previous) / (1 / length - previousInverse);
            if (!(next > low && next < high) || k % 3 == 2) {
                next = low == 0 ? 1e-3 * high : Double.isInfinite(high) ? 1e3 * low : Math.sqrt(low * high);
            }
            previous = damping;
            previousInverse = 1 / length;
        }
        return step;
    }

    /** The constraints may take most of the region, and leave the rest to the objective. */
    private double reach(double[] scale) {
        return 0.8 * radius / Math.sqrt(scale.length);
    }

    private Iterate.Trial bend(Iterate iterate, Step step, Iterate.Trial straight, double predicted) {
        double[] scale = iterate.scale();
        Linearization corrected = iterate.model().correctedAlong(step).orElse(null);
        if (corrected == null) {
            return straight;
        }
        Step bent = corrected.step(damping, scale, damping == 0 ? Double.POSITIVE_INFINITY : SLACK * reach(scale));
        double[] bend = new double[scale.length];
        Arrays.setAll(bend, j -> scale[j] * (bent.direction()[j] - step.direction()[j]));
        if (!(Vectors.norm(bend) <= LONGEST_BEND * step.length(scale))) {
            return straight;
        }
        Iterate.Trial trial = iterate.tryPoint(bent.target(), predicted);
        return trial.ratio() > straight.ratio() ? trial : straight;
    }
}
