package io.extremum.engine.nonlinear.saddle;

import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.nonlinear.formula.FormulaProgram;
import io.extremum.engine.solve.Budget;
import io.extremum.engine.solve.Residuals;
import io.extremum.engine.solve.Status;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds a local saddle point: one that neither player can improve by a small move of their own. */
public final class SaddleSolver {
    private static final int MOST_NEWTON_STEPS = 500;
    private static final int MOST_GRADIENT_STEPS = 20_000;
    private static final int MOST_POLISHING_STEPS = 30;
    private static final int MOST_RESTARTS = 3;
    private static final double FARTHEST = 1e15;

    /** {@code slopes} is ∂f/∂z where a bound holds a variable, and 0 elsewhere. */
    public record Saddle(
            Status status, String message, double value, double[] point, double[] slopes, Residuals residuals) {}

    private final SmoothGame game;
    private final double tolerance;
    private final Budget budget;
    private final FormulaProgram payoff;
    private final SaddleCheck check;
    private final @Nullable NewtonPredictor newton;

    /** Newton's method gives way to the extragradient method if the Hessian is too large. */
    public SaddleSolver(SmoothGame game, boolean prefersNewton, double tolerance, Budget budget) {
        this.game = game;
        this.tolerance = tolerance;
        this.budget = budget;
        payoff = FormulaProgram.of(game.model(), budget);
        check = new SaddleCheck(game, payoff);
        newton = prefersNewton && payoff.hasHessian() ? new NewtonPredictor(game, payoff, budget) : null;
    }

    public boolean usesNewton() {
        return newton != null;
    }

    public Saddle solve(long seed) {
        double[] z = game.model().startWithinBounds();
        for (int j = 0; j < z.length; j++) {
            if (game.lower(j) > game.upper(j) || !Double.isFinite(z[j])) {
                return end(Status.INFEASIBLE, "A lower bound exceeds its upper bound.", z, Double.NaN);
            }
        }
        for (int restart = 0; ; restart++) {
            ProximalSteps steps = new ProximalSteps(game, payoff, newton, z, budget);
            if (!Double.isFinite(steps.slopeNorm()) || !Double.isFinite(payoff.objective(z))) {
                String cause = payoff.explainFailure(z).orElse("its slope overflows");
                return end(
                        Status.NUMERICAL_FAILURE,
                        "The payoff cannot be evaluated at the start: " + cause + ".",
                        z,
                        Double.NaN);
            }
            Status ending = iterate(steps);
            z = steps.point();
            if (!(check.stationarity(z)
                    <= (ending == Status.NUMERICAL_FAILURE ? Status.INACCURATE_FACTOR : 1) * tolerance)) {
                return end(
                        ending,
                        "Stopped without a saddle point; the function may have none, or another start may lead to one.",
                        z,
                        Double.NaN);
            }
            SaddleCheck.Reply reply = check.bestReply(z, seed, budget);
            if (budget.isInterrupted()) {
                return end(budget.reason(), "Stopped before the point was checked.", z, Double.NaN);
            }
            if (reply.gain() <= tolerance) {
                return accept(z, reply.gain());
            }
            if (restart == MOST_RESTARTS) {
                return end(
                        Status.NUMERICAL_FAILURE,
                        "The steps came to rest, but not at a saddle point: a player gains by moving away.",
                        z,
                        reply.gain());
            }
            z = reply.point();
        }
    }

    /** In a narrow valley a small slope says little, so the steps go on for a while until they are short too. */
    private Status iterate(ProximalSteps steps) {
        int cap = budget.hasIterationCap()
                ? budget.maxIterations()
                : newton == null ? MOST_GRADIENT_STEPS : MOST_NEWTON_STEPS;
        double aim = tolerance * (newton == null ? 0.1 : 1e-3);
        double length = Double.NaN;
        for (int polished = 0; ; ) {
            double[] z = steps.point();
            double stationarity = check.stationarity(z);
            budget.record(payoff.objective(z), 0, stationarity, Double.isNaN(length) ? 0 : length, Map.of());
            boolean isAtRest = stationarity == 0 || length <= aim * Vectors.norm(z);
            if (stationarity <= aim && (isAtRest || ++polished > MOST_POLISHING_STEPS)) {
                return Status.COMPLETED;
            }
            if (budget.iterations() >= cap || budget.isInterrupted()) {
                return budget.reason();
            }
            length = steps.advance();
            if (length == 0 || Vectors.maxNorm(steps.point()) > FARTHEST) {
                return budget.isInterrupted() ? budget.reason() : Status.NUMERICAL_FAILURE;
            }
        }
    }

    private Saddle accept(double[] z, double gain) {
        Optional<String> kink = game.model().kinkAt(z);
        if (kink.isPresent()) {
            return end(
                    Status.COMPLETED,
                    "No better reply was found, but the point lies on a kink, at " + kink.get()
                            + ", where derivatives prove nothing.",
                    z,
                    gain);
        }
        Status status = check.stationarity(z) <= tolerance ? Status.OPTIMAL : Status.INACCURATE;
        return end(status, "A local saddle point: neither player gains by a small move.", z, gain);
    }

    private Saddle end(Status status, String message, double[] z, double gain) {
        double[] slopes = new double[z.length];
        payoff.gradient(z, slopes);
        Arrays.setAll(slopes, j -> game.isHeld(j, z[j], slopes[j]) ? slopes[j] : 0);
        return new Saddle(
                status, message, payoff.objective(z), z, slopes, new Residuals(0, check.stationarity(z), gain));
    }
}
