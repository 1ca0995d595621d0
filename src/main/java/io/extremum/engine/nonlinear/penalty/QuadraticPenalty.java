package io.extremum.engine.nonlinear.penalty;

import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.nonlinear.attempt.Attempt;
import io.extremum.engine.nonlinear.attempt.Site;
import io.extremum.engine.nonlinear.subproblem.LocalModel;
import java.util.Map;
import java.util.Objects;

/**
 * {@link ShiftedSquares} as a cost. Without shifts that is the quadratic penalty, whose weight must grow without end. With
 * shifts that follow the multipliers it is the augmented Lagrangian of Hestenes, Powell and Rockafellar, which converges at
 * a finite weight.
 */
final class QuadraticPenalty implements RowCost {
    private static final double GROWTH = 10;
    private static final double LARGEST = 1e16;
    /** The weight stays as it is while each subproblem leaves at most this share of the last one's violation. */
    private static final double PROGRESS = 0.25;

    private final double tolerance;
    private final boolean isAugmented;
    private ShiftedSquares squares;
    private double lastViolation = Double.POSITIVE_INFINITY;

    QuadraticPenalty(Attempt attempt, Site start, boolean isAugmented) {
        this.isAugmented = isAugmented;
        tolerance = attempt.options().tolerance();
        // Makes the penalty term count several times as much as the objective (Birgin and Martínez).
        double balanced =
                10 * Math.max(1, Math.abs(start.objective())) / Math.max(1, start.violation() * start.violation());
        squares = new ShiftedSquares(
                isAugmented ? attempt.start().rowDuals() : new double[start.rows().length],
                Objects.requireNonNullElse(attempt.options().tuning().penalty(), Vectors.clamp(balanced, 1, 1e4)));
    }

    @Override
    public double at(Site site) {
        return squares.at(site);
    }

    @Override
    public double[] multipliers(Site site) {
        return squares.multipliers(site);
    }

    @Override
    public void expand(LocalModel model, Site site) {
        for (int i = 0; i < site.rows().length; i++) {
            model.soften(
                    i,
                    site.program().rowLower()[i],
                    site.program().rowUpper()[i],
                    -squares.shifts()[i],
                    squares.weight());
        }
    }

    @Override
    public void tighten(Site minimum) {
        double violation = squares.largestResidual(minimum);
        if (isAugmented) {
            squares = new ShiftedSquares(squares.multipliers(minimum), squares.weight());
        }
        if (!isAugmented || violation > Math.max(PROGRESS * lastViolation, 1e-4 * tolerance)) {
            stiffen();
        }
        lastViolation = violation;
    }

    @Override
    public void stiffen() {
        squares = new ShiftedSquares(squares.shifts(), GROWTH * squares.weight());
    }

    @Override
    public boolean isExhausted() {
        return squares.weight() > LARGEST;
    }

    @Override
    public Map<String, Double> details() {
        return Map.of("penalty", squares.weight());
    }
}
