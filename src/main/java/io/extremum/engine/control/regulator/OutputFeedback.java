package io.extremum.engine.control.regulator;

import io.extremum.engine.control.regulator.riccati.LinearQuadratic;
import io.extremum.engine.control.regulator.riccati.RiccatiCheck;
import io.extremum.engine.linalg.matrix.Complex;
import io.extremum.engine.linalg.matrix.Dense;
import io.extremum.engine.linalg.matrix.Eigenvalues;
import io.extremum.engine.solve.Budget;
import io.extremum.engine.solve.Residuals;
import io.extremum.engine.solve.Status;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The locally best constant gain on the outputs alone, by limited-memory BFGS inside the set of stabilising gains. */
public final class OutputFeedback {
    private static final int DEFAULT_ITERATIONS = 1000;
    private static final int MEMORY = 20;
    private static final int MOST_BACKTRACKS = 50;
    private static final int MOST_SHIFTS = 80;
    private static final int ITERATIONS_PER_SHIFT = 15;

    /**
     * How the search ended; infeasible if it found no stabilising gain.
     *
     * @param residuals of the loop's Lyapunov equation as {@code primal}, and the cost's gradient as {@code dual}
     */
    public record Outcome(Status status, Dense gain, Dense p, double cost, List<Complex> poles, Residuals residuals) {}

    private record Secant(Dense step, Dense change) {}

    private final Dense c;
    private final Dense start;
    private final Budget budget;

    /** C has independent rows, and the starts' second moment is positive definite. */
    public OutputFeedback(Dense c, Dense start, Budget budget) {
        this.c = c;
        this.start = start;
        this.budget = budget;
    }

    /** Begins at the guess if there is one, and otherwise at the better of no feedback and the state feedback's share in y. */
    public Outcome solve(
            LinearQuadratic plant, double margin, Dense stateGain, Optional<Dense> guess, double tolerance) {
        LinearQuadratic problem = plant.hastened(margin);
        Dense seen = start.times(c.transposed());
        Dense share = c.times(seen).solve(stateGain.times(seen).transposed()).transposed();
        List<Dense> gains = guess.map(List::of).orElse(List.of(share, share.times(0)));
        Optional<OutputCost> first = gains.stream()
                .flatMap(gain -> cost(problem, gain).stream())
                .min(Comparator.comparingDouble(OutputCost::value))
                .or(() -> gains.stream()
                        .flatMap(gain -> stabilise(problem, gain).stream())
                        .findFirst());
        if (first.isEmpty()) {
            Status status = budget.isSpent() ? budget.reason() : Status.INFEASIBLE;
            return new Outcome(
                    status,
                    share,
                    start.times(Double.NaN),
                    Double.NaN,
                    List.of(),
                    new Residuals(Double.NaN, Double.NaN, Double.NaN));
        }
        int cap = budget.hasIterationCap() ? budget.remainingIterations() : DEFAULT_ITERATIONS;
        int before = budget.iterations();
        OutputCost best = descend(problem, first.get(), 1e-2 * tolerance, cap, budget);
        boolean wasStopped = budget.isSpent() || budget.iterations() - before >= cap - 1;
        Dense full = best.gain().times(c);
        Residuals residuals = new Residuals(lyapunovResidual(problem, full, best.p()), best.stationarity(), 0);
        List<Complex> poles = Eigenvalues.of(plant.closedLoop(full), budget);
        Status otherwise = wasStopped ? budget.reason() : Status.NUMERICAL_FAILURE;
        Status status = plant.time().growth(poles) < -margin ? residuals.earned(tolerance, otherwise) : otherwise;
        return new Outcome(status, best.gain(), best.p(), best.value(), poles, residuals);
    }

    /** The loop's Lyapunov equation is the Riccati equation of a plant without inputs. */
    private static double lyapunovResidual(LinearQuadratic problem, Dense gain, Dense p) {
        Dense none = Dense.zeros(problem.states(), 1);
        LinearQuadratic loop = new LinearQuadratic(
                problem.time(), problem.closedLoop(gain), none, problem.costUnder(gain), Dense.identity(1), none);
        return RiccatiCheck.ofSteady(loop, p, none.transposed()).primal();
    }

    /** Slows the plant until the gain is stable. Its cost then pushes the poles back, and the slowing can follow them. */
    private Optional<OutputCost> stabilise(LinearQuadratic problem, Dense guess) {
        LinearQuadratic weighted = new LinearQuadratic(
                problem.time(),
                problem.a(),
                problem.b(),
                problem.q()
                        .shifted(problem.q().maxNorm() > 0 ? 1e-3 * problem.q().maxNorm() : 1),
                problem.r(),
                problem.n());
        Dense gain = guess;
        double shift = Double.NaN;
        for (int k = 0; k < MOST_SHIFTS && !budget.isInterrupted(); k++) {
            Dense loop = problem.closedLoop(gain.times(c));
            double growth = problem.time().growth(Eigenvalues.of(loop, budget));
            double room = k == 0
                    ? Math.abs(growth) + 0.1 * (problem.time().isDiscrete() ? 1 : loop.maxNorm())
                    : (shift - growth) / 3;
            // Next to the boundary the cost is too steep to start from, so the slowing goes on until it is itself gone.
            if (k > 0 && growth + room <= 0) {
                return cost(problem, gain);
            }
            shift = growth + room;
            LinearQuadratic slowed = weighted.hastened(-shift);
            Optional<OutputCost> here = cost(slowed, gain);
            if (here.isEmpty()) {
                break;
            }
            gain = descend(slowed, here.get(), 1e-3, ITERATIONS_PER_SHIFT, budget.silent())
                    .gain();
        }
        return Optional.empty();
    }

    private OutputCost descend(LinearQuadratic problem, OutputCost first, double tolerance, int cap, Budget history) {
        List<Secant> memory = new ArrayList<>();
        OutputCost here = first;
        for (int k = 0; k < cap && here.stationarity() > tolerance && !history.isInterrupted(); k++) {
            Optional<OutputCost> next = search(problem, here, direction(here, memory));
            if (next.isEmpty() && memory.isEmpty()) {
                break;
            }
            if (next.isEmpty()) {
                memory.clear();
                continue;
            }
            Secant secant = new Secant(
                    next.get().gain().minus(here.gain()), next.get().gradient().minus(here.gradient()));
            if (secant.step.dot(secant.change) > 0) {
                memory.add(secant);
            }
            if (memory.size() > MEMORY) {
                memory.remove(0);
            }
            here = next.get();
            history.record(here.value(), 0, here.stationarity(), secant.step.maxNorm(), Map.of());
        }
        return here;
    }

    private static Dense direction(OutputCost here, List<Secant> memory) {
        double[] shares = new double[memory.size()];
        Dense direction = here.gradient().times(-1);
        for (int k = memory.size() - 1; k >= 0; k--) {
            Secant secant = memory.get(k);
            shares[k] = secant.step.dot(direction) / secant.step.dot(secant.change);
            direction = direction.plus(-shares[k], secant.change);
        }
        direction = here.preconditioned(direction);
        for (int k = 0; k < memory.size(); k++) {
            Secant secant = memory.get(k);
            direction = direction.plus(
                    shares[k] - secant.change.dot(direction) / secant.step.dot(secant.change), secant.step);
        }
        return direction;
    }

    /** Where the fall in cost is lost in rounding, a smaller gradient decides. */
    private Optional<OutputCost> search(LinearQuadratic problem, OutputCost here, Dense direction) {
        double slope = 2 * direction.dot(here.gradient());
        double rounding = 1e-12 * here.value();
        for (int k = 0; k < MOST_BACKTRACKS && slope < 0 && !budget.isInterrupted(); k++) {
            double length = Math.scalb(1.0, -k);
            Optional<OutputCost> trial = cost(problem, here.gain().plus(length, direction))
                    .filter(next -> Math.abs(next.value() - here.value()) <= rounding
                            ? next.stationarity() < here.stationarity()
                            : next.value() <= here.value() + 1e-4 * length * slope);
            if (trial.isPresent()) {
                return trial;
            }
        }
        return Optional.empty();
    }

    private Optional<OutputCost> cost(LinearQuadratic problem, Dense gain) {
        return OutputCost.of(problem, c, start, gain, budget);
    }
}
