package io.extremum.engine.leastsquares.descent;

import io.extremum.engine.linalg.Vectors;
import java.util.Map;
import java.util.Optional;

/**
 * Bock's generalized Gauss-Newton method: each step solves the linearized problem with its constraints, and a line
 * search on an exact penalty function shortens it. A full step that fails gets a second-order correction. Where only
 * tiny shares of the steps succeed, the Jacobian is nearly singular, and the steps are damped until longer ones do.
 */
public final class GeneralizedGaussNewton implements Globalization {
    private static final double SUFFICIENT = 1e-2;
    private static final double SHORTEST_SHARE = 1e-2;
    private static final double LONGEST_SEARCH = 3;
    private static final double LEAST_DAMPING = 1e-10;
    private static final double MOST_DAMPING = 1e16;

    private double damping;
    private double share = 1;

    @Override
    public Optional<Linearization> advance(Iterate iterate, Step full) {
        double reach = Double.POSITIVE_INFINITY;
        while (damping <= MOST_DAMPING) {
            Step step = damping == 0 ? full : iterate.model().step(damping, iterate.scale(), reach);
            iterate.weighViolation(step);
            if (iterate.predictedReduction(step, 1) <= iterate.meritNoise()) {
                break;
            }
            boolean isLeap = step.length(iterate.scale()) > LONGEST_SEARCH * iterate.extent();
            Optional<Linearization> next = isLeap ? leap(iterate, step) : search(iterate, step, reach);
            if (next.isPresent()) {
                if (share == 1) {
                    damping = damping > LEAST_DAMPING ? damping / 10 : 0;
                } else if (share < 0.1) {
                    damping = Math.max(LEAST_DAMPING, 10 * damping);
                }
                return next;
            }
            damping = Math.max(LEAST_DAMPING, (isLeap ? 10 : 100) * damping);
            double length = step.length(iterate.scale());
            reach = isLeap || Double.isNaN(length) ? iterate.extent() : 0.1 * length;
        }
        damping = 0;
        return Optional.empty();
    }

    @Override
    public Map<String, Double> details() {
        return Map.of("damping", damping, "stepLength", share);
    }

    /** A step far longer than x itself often ends on a plateau, so it is taken only whole, and if the model held. */
    private Optional<Linearization> leap(Iterate iterate, Step step) {
        share = 1;
        Iterate.Trial trial = iterate.tryPoint(step.target(), iterate.predictedReduction(step, 1));
        return Math.abs(trial.ratio() - 1) < 0.05 ? iterate.linearize(trial) : Optional.empty();
    }

    private Optional<Linearization> search(Iterate iterate, Step step, double reach) {
        for (share = 1; share >= SHORTEST_SHARE; ) {
            double predicted = iterate.predictedReduction(step, share);
            if (!(predicted > iterate.meritNoise())) {
                break;
            }
            Iterate.Trial trial = iterate.tryPoint(step.pointAt(iterate.x(), share), predicted);
            double ratio = trial.ratio();
            if (share == 1 && ratio < SUFFICIENT && Double.isFinite(ratio)) {
                trial = correct(iterate, step, reach, predicted).orElse(trial);
            }
            Optional<Linearization> next = trial.ratio() >= SUFFICIENT ? iterate.linearize(trial) : Optional.empty();
            if (next.isPresent()) {
                return next;
            }
            // The minimum of the parabola through both merits and the slope at the start.
            double slope = predicted + 0.5 * share * share * step.curvature();
            share *= Vectors.clamp(0.5 * slope / (slope - Math.min(ratio, 0) * predicted), 0.2, 0.5);
        }
        return Optional.empty();
    }

    private Optional<Iterate.Trial> correct(Iterate iterate, Step step, double reach, double predicted) {
        return iterate.model()
                .correctedAlong(step)
                .map(corrected -> corrected.step(damping, iterate.scale(), reach))
                .filter(bent -> bent.length(iterate.scale()) <= 1.5 * step.length(iterate.scale()))
                .map(bent -> iterate.tryPoint(bent.target(), predicted));
    }
}
