package io.extremum.engine.control.regulator;

import io.extremum.engine.control.regulator.riccati.LinearQuadratic;
import io.extremum.engine.control.regulator.riccati.Schedule;
import io.extremum.engine.control.regulator.riccati.SteadySolution;
import io.extremum.engine.control.regulator.riccati.Time;
import io.extremum.engine.linalg.matrix.Dense;
import io.extremum.engine.linalg.matrix.Eigenvalues;
import io.extremum.engine.linalg.matrix.Schur;
import io.extremum.engine.solve.Budget;
import io.extremum.engine.solve.Residuals;
import java.util.Optional;
import java.util.function.DoubleFunction;

/**
 * A steady gain with the feed-forward of its disturbance and references.
 *
 * @param residuals of the sweep that a signal which varies needs; the gap is the effect of looking further ahead
 */
public record SteadyLaw(Schedule<Law> law, Residuals residuals) {
    /** In time constants of the slowest mode; what lies further ahead weighs less than rounding. */
    private static final double LOOK_AHEAD = 48;

    private static final double MOST_STEPS_AHEAD = 1e7;
    private static final int STRETCHES = 20;

    /**
     * Empty if a signal outgrows the loop's decay, so that no law is best, or if the budget was interrupted.
     *
     * @param times those at which the law will be read, from 0 on
     */
    public static Optional<SteadyLaw> of(
            RegulatorProblem problem, SteadySolution steady, double[] times, double tolerance, Budget budget) {
        LinearQuadratic plant = problem.design().at(0).equivalentToHastened(problem.margin(), steady.p());
        Time time = plant.time();
        Dense disturbanceGain = Dense.zeros(plant.inputs(), 0);
        if (problem.disturbance().measuredSize() > 0) {
            Dense model = problem.disturbance().model();
            if (!(time.growth(Eigenvalues.of(model, budget)) + time.growth(steady.poles()) < 0)) {
                return Optional.empty();
            }
            disturbanceGain = gainFor(plant, steady, problem.entry(), model, budget);
        }
        Law feedback = new Law(steady.gain(), disturbanceGain, Dense.zeros(plant.inputs(), 1));
        if (!problem.forcing().isConstant()) {
            return lookingAhead(problem, plant, steady, feedback, times, Math.max(1e-14, 1e-3 * tolerance), budget);
        }
        Dense offset = problem.isForced()
                ? constantOffset(plant, steady, problem.forcing().at(0), budget)
                : feedback.offset();
        return Optional.of(new SteadyLaw(
                Schedule.constant(new Law(steady.gain(), disturbanceGain, offset)), new Residuals(0, 0, 0)));
    }

    /** The cost to go has the term 2xᵀXz, and X solves a Sylvester equation of the loop and the model. */
    private static Dense gainFor(
            LinearQuadratic plant, SteadySolution steady, Dense entry, Dense model, Budget budget) {
        Dense loop = plant.closedLoop(steady.gain());
        Dense push = steady.p().times(entry);
        boolean isDiscrete = plant.time().isDiscrete();
        Dense x = plant.time()
                .sylvester(
                        new Schur(loop, budget),
                        new Schur(model, budget),
                        isDiscrete ? loop.transposed().times(push) : push);
        return plant.curvature(steady.p())
                .solve(plant.b().transposed().times(isDiscrete ? push.plus(x.times(model)) : x));
    }

    /** Seen from the reference, what keeps it from being a rest point is a constant disturbance. */
    private static Dense constantOffset(
            LinearQuadratic plant, SteadySolution steady, RegulatorProblem.Forcing known, Budget budget) {
        Dense unrest = plant.a()
                .minus(plant.time().rest(plant.states()))
                .times(known.state())
                .plus(plant.b().times(known.input()))
                .plus(known.drift());
        return known.input()
                .plus(steady.gain().times(known.state()))
                .minus(gainFor(plant, steady, unrest, plant.time().rest(1), budget));
    }

    private static Optional<SteadyLaw> lookingAhead(
            RegulatorProblem problem,
            LinearQuadratic plant,
            SteadySolution steady,
            Law feedback,
            double[] times,
            double tolerance,
            Budget budget) {
        int n = plant.states();
        boolean isDiscrete = plant.time().isDiscrete();
        double end = times[times.length - 1] + (isDiscrete ? 1 : 0);
        double ahead = -LOOK_AHEAD / plant.time().growth(steady.poles()) + (isDiscrete ? 2 * n : 0);
        if (isDiscrete && ahead > MOST_STEPS_AHEAD) {
            return Optional.empty();
        }
        CostToGo costToGo = new CostToGo(problem.homogeneous(Schedule.constant(plant), 0), tolerance, budget);
        DoubleFunction<Optional<Dense>> atEnd = share -> {
            Optional<Dense> p = Optional.of(steady.p().padded(n + 1, n + 1));
            for (int k = STRETCHES - 1; k >= 0 && p.isPresent(); k--) {
                // An error far ahead has faded by the time it arrives.
                double loosened = Math.min(1e-4, tolerance * Math.exp(0.75 * share * LOOK_AHEAD * k / STRETCHES));
                double[] grid = CostToGo.grid(
                        end + share * ahead * k / STRETCHES,
                        end + share * ahead * (k + 1) / STRETCHES,
                        CostToGo.LEAST_INTERVALS / STRETCHES,
                        new double[0]);
                p = new CostToGo(costToGo.problem(), loosened, budget).startOf(grid, p.get());
            }
            return p;
        };
        Optional<Dense> far = atEnd.apply(1);
        // A table is bounded, but a formula may grow too fast for any look ahead.
        Optional<Dense> nearer = problem.forcing().isFlowing() ? atEnd.apply(0.75) : far;
        if (far.isEmpty()
                || nearer.isEmpty()
                || !costToGo.solve(CostToGo.grid(0, end, CostToGo.LEAST_INTERVALS, times), far.get())) {
            return Optional.empty();
        }
        double size = costToGo.nodes().values().stream()
                .mapToDouble(p -> p.block(0, n, n, 1).maxNorm())
                .reduce(Double.MIN_NORMAL, Math::max);
        double gap = far.get().minus(nearer.get()).block(0, n, n, 1).maxNorm() / size;
        Schedule<Law> law = new Schedule<>(
                time -> new Law(
                        feedback.gain(),
                        feedback.disturbanceGain(),
                        costToGo.gain(time).block(0, plant.inputs(), n, 1).times(-1)),
                costToGo.problem().breaks(),
                true);
        Residuals checked = end > 0 ? SweepCheck.of(costToGo, budget) : new Residuals(0, 0, 0);
        return Optional.of(new SteadyLaw(law, new Residuals(checked.primal(), checked.dual(), gap)));
    }

    /** Those of the gain and of the feed-forward together. */
    public Residuals residualsWith(SteadySolution steady) {
        return SweepCheck.worse(residuals, steady.residuals());
    }
}
