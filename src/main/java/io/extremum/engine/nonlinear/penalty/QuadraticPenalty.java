package io.extremum.engine.nonlinear.penalty;

import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.nonlinear.attempt.Attempt;
import io.extremum.engine.nonlinear.attempt.Site;
import io.extremum.engine.nonlinear.model.NonlinearProgram;
import io.extremum.engine.nonlinear.subproblem.LocalModel;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;

/**
 * φ(c) = the least of −y(c − s) + ½ρ(c − s)² over the s between the row's sides. With y = 0 that is the quadratic penalty,
 * which needs ρ → ∞. With y following the multipliers it is the augmented Lagrangian of Hestenes, Powell and Rockafellar,
 * which converges at a finite ρ.
 */
final class QuadraticPenalty implements RowCost {
    private static final double GROWTH = 10;
    private static final double LARGEST = 1e16;
    /** The penalty stays as it is while each subproblem leaves at most this share of the last one's violation. */
    private static final double PROGRESS = 0.25;

    private final Attempt attempt;
    private final boolean isAugmented;
    private double[] shifts;
    private double penalty;
    private double lastViolation = Double.POSITIVE_INFINITY;

    QuadraticPenalty(Attempt attempt, Site start, boolean isAugmented) {
        this.attempt = attempt;
        this.isAugmented = isAugmented;
        shifts = isAugmented ? attempt.start().rowDuals() : new double[start.rows().length];
        // Makes the penalty term count about ten times as much as the objective (Birgin and Martínez).
        double balanced =
                10 * Math.max(1, Math.abs(start.objective())) / Math.max(1, start.violation() * start.violation());
        penalty = Objects.requireNonNullElse(attempt.options().tuning().penalty(), Vectors.clamp(balanced, 1, 1e4));
    }

    @Override
    public double at(Site site) {
        double sum = 0;
        for (int i = 0; i < shifts.length; i++) {
            double residual = residual(site, i);
            sum += residual * (0.5 * penalty * residual - shifts[i]);
        }
        return sum;
    }

    @Override
    public double[] multipliers(Site site) {
        double[] estimates = new double[shifts.length];
        Arrays.setAll(estimates, i -> -penalty * site.excess(i, site.rows()[i] - shifts[i] / penalty));
        return estimates;
    }

    @Override
    public void expand(LocalModel model, Site site) {
        for (int i = 0; i < shifts.length; i++) {
            model.soften(i, site.program().rowLower()[i], site.program().rowUpper()[i], -shifts[i], penalty);
        }
    }

    @Override
    public void tighten(Site minimum) {
        double violation = 0;
        for (int i = 0; i < shifts.length; i++) {
            violation = Math.max(violation, Math.abs(residual(minimum, i)));
        }
        if (isAugmented) {
            shifts = multipliers(minimum);
        }
        boolean lags = violation > PROGRESS * lastViolation
                && violation > 1e-4 * attempt.options().tolerance();
        if (!isAugmented || lags) {
            stiffen();
        }
        lastViolation = violation;
    }

    @Override
    public void stiffen() {
        penalty *= GROWTH;
    }

    @Override
    public boolean isExhausted() {
        return penalty > LARGEST;
    }

    @Override
    public Map<String, Double> details() {
        return Map.of("penalty", penalty);
    }

    /** c − s for the best s. */
    private double residual(Site site, int row) {
        double value = site.rows()[row];
        NonlinearProgram program = site.program();
        return value - Vectors.clamp(value - shifts[row] / penalty, program.rowLower()[row], program.rowUpper()[row]);
    }
}
