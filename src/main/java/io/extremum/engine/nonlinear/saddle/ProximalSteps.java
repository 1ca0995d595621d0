package io.extremum.engine.nonlinear.saddle;

import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.nonlinear.model.NonlinearProgram;
import io.extremum.engine.solve.Budget;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Steps towards a zero of F = (∂f/∂x, −∂f/∂y) within the bounds. A trial point w comes from a Newton or a gradient step
 * with the damping μ. If P(z − F(w)/μ) lies near w, that is the next point: for a convex-concave f it is then nearer to
 * every saddle point (the hybrid proximal extragradient step). Otherwise the damping rises.
 */
final class ProximalSteps {
    private static final double NEAR = 0.7;
    /** A Newton point that cuts the least slope so far by this factor is taken as it is. */
    private static final double CLEAR_PROGRESS = 0.5;

    private static final int MOST_TRIALS = 200;

    private final SmoothGame game;
    private final NonlinearProgram payoff;
    private final @Nullable NewtonPredictor newton;
    private final Budget budget;
    private double[] z;
    private double[] slope;
    private double damping;
    private double leastNorm;

    /** Without a predictor this is the extragradient method. */
    ProximalSteps(
            SmoothGame game, NonlinearProgram payoff, @Nullable NewtonPredictor newton, double[] start, Budget budget) {
        this.game = game;
        this.payoff = payoff;
        this.newton = newton;
        this.budget = budget;
        z = start;
        slope = slopeAt(payoff, start);
        leastNorm = freeNorm(game, z, slope);
        damping = Math.max(Double.MIN_NORMAL, leastNorm / (1 + Vectors.norm(z)));
    }

    double[] point() {
        return z;
    }

    /** The length of the gradient, less what the bounds hold; NaN where the payoff is not defined. */
    double slopeNorm() {
        return freeNorm(game, z, slope);
    }

    /** Takes a step and returns its length; 0 if none can be found. */
    double advance() {
        if (newton != null) {
            newton.linearize(z);
        }
        for (int trial = 0;
                trial < MOST_TRIALS && !budget.isInterrupted();
                trial++, damping *= newton == null ? 2 : 4) {
            double[] w = newton == null
                    ? descend(slope)
                    : newton.predict(z, slope, damping).orElse(null);
            if (w == null) {
                continue;
            }
            double[] slopeThere = slopeAt(payoff, w);
            if (newton != null && freeNorm(game, w, slopeThere) <= CLEAR_PROGRESS * leastNorm) {
                return moveTo(w, slopeThere, 0.05);
            }
            double[] corrected = descend(slopeThere);
            if (distance(corrected, w) <= NEAR * distance(w, z)) {
                double[] slopeAfter = slopeAt(payoff, corrected);
                if (Vectors.isFinite(slopeAfter)) {
                    return moveTo(corrected, slopeAfter, newton == null ? 0.9 : 0.3);
                }
            }
        }
        return 0;
    }

    private double moveTo(double[] point, double[] slopeThere, double relief) {
        double length = distance(point, z);
        z = point;
        slope = slopeThere;
        leastNorm = Math.min(leastNorm, slopeNorm());
        damping = Math.max(Double.MIN_NORMAL, relief * damping);
        return length;
    }

    private double[] descend(double[] along) {
        double[] point = new double[z.length];
        Arrays.setAll(point, j -> game.confine(j, z[j] - game.sign(j) * along[j] / damping));
        return point;
    }

    private static double[] slopeAt(NonlinearProgram payoff, double[] point) {
        double[] slope = Vectors.filled(point.length, Double.NaN);
        if (Double.isFinite(payoff.objective(point))) {
            payoff.gradient(point, slope);
        }
        return Vectors.isFinite(slope) ? slope : Vectors.filled(point.length, Double.NaN);
    }

    private static double freeNorm(SmoothGame game, double[] point, double[] slope) {
        return Math.sqrt(IntStream.range(0, point.length)
                .filter(j -> !game.isHeld(j, point[j], slope[j]))
                .mapToDouble(j -> slope[j] * slope[j])
                .sum());
    }

    private static double distance(double[] a, double[] b) {
        return Math.sqrt(IntStream.range(0, a.length)
                .mapToDouble(j -> (a[j] - b[j]) * (a[j] - b[j]))
                .sum());
    }
}
