package io.extremum.engine.nonlinear.descent;

import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.nonlinear.attempt.Attempt;
import io.extremum.engine.nonlinear.attempt.Site;
import io.extremum.engine.nonlinear.model.Tuning;
import io.extremum.engine.nonlinear.model.Tuning.Conjugacy;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;

/**
 * Nonlinear conjugate gradients. They start again from the gradient at a fixed interval, when the pinned variables
 * change, and when successive gradients are far from orthogonal (Powell's test).
 */
public final class ConjugateGradients implements DirectionRule {
    private static final double MOST_OVERLAP = 0.9;

    private final Conjugacy formula;
    private final int restartInterval;
    private double[] lastGradient = new double[0];
    private double[] lastDirection = new double[0];
    private boolean[] lastPinned = new boolean[0];
    private int stepsSinceRestart;
    private double weight;

    public ConjugateGradients(Attempt attempt) {
        Tuning tuning = attempt.options().tuning();
        formula = Objects.requireNonNullElse(tuning.conjugacy(), Conjugacy.POLAK_RIBIERE);
        restartInterval = Objects.requireNonNullElse(
                tuning.restart(), 6 * attempt.program().variableCount());
    }

    @Override
    public double[] direction(Site site, double[] gradient, boolean[] pinned) {
        double[] direction = Vectors.scaled(-1, gradient);
        boolean continues =
                stepsSinceRestart > 0 && stepsSinceRestart < restartInterval && Arrays.equals(pinned, lastPinned);
        weight = continues ? weightOfLast(gradient) : 0;
        if (weight > 0) {
            Vectors.addScaled(weight, lastDirection, direction);
        }
        stepsSinceRestart = weight > 0 ? stepsSinceRestart + 1 : 1;
        lastGradient = gradient;
        lastDirection = direction.clone();
        lastPinned = pinned;
        return direction;
    }

    /** 0 where the directions should start again, which includes a sum that would not descend. */
    private double weightOfLast(double[] gradient) {
        double square = Vectors.dot(gradient, gradient);
        double overlap = Vectors.dot(gradient, lastGradient);
        double candidate = (formula == Conjugacy.POLAK_RIBIERE ? square - overlap : square)
                / Vectors.dot(lastGradient, lastGradient);
        boolean descends = candidate * Vectors.dot(gradient, lastDirection) < 0.99 * square;
        return descends && overlap < MOST_OVERLAP * square ? candidate : 0;
    }

    @Override
    public boolean forget() {
        stepsSinceRestart = 0;
        return weight > 0;
    }

    @Override
    public boolean knowsLength() {
        return false;
    }

    @Override
    public double flatness() {
        return 0.1;
    }

    @Override
    public Map<String, Double> details() {
        return Map.of("beta", weight);
    }
}
