package io.extremum.engine.control.regulator;

import io.extremum.engine.control.regulator.riccati.LinearQuadratic;
import io.extremum.engine.control.regulator.riccati.Magnus;
import io.extremum.engine.control.regulator.riccati.Schedule;
import io.extremum.engine.linalg.matrix.Dense;
import io.extremum.engine.linalg.matrix.Exponential;
import io.extremum.engine.solve.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** The motion of a linear plant under its law, without noise. An estimator starts from zero. */
public final class ClosedLoop {
    private static final double STEP_TOLERANCE = 1e-9;

    /** Carries a column whose last entry is the constant 1. */
    private static final Magnus.Motion<Dense> OF_STATE = new Magnus.Motion<>() {
        @Override
        public UnaryOperator<Dense> flow(Dense exponent) {
            return Exponential.of(exponent)::times;
        }

        @Override
        public double distance(Dense coarse, Dense fine, Dense typical) {
            Dense sizes = fine.abs().plus(typical.abs()).padded(fine.rows() - 1, 1);
            double floor = 1e-3 * sizes.maxNorm() + Double.MIN_NORMAL;
            return Dense.of(sizes.rows(), 1, (i, j) -> (coarse.get(i, 0) - fine.get(i, 0)) / (sizes.get(i, 0) + floor))
                    .maxNorm();
        }
    };

    private final RegulatorProblem problem;
    private final int modelled;
    private final Schedule<Equations> equations;

    /** The states with their integrals, and the inputs. */
    public record Sample(double[] states, double[] inputs) {}

    /** The motion of (ζ, z, 1), and u from the same. */
    private record Equations(Dense motion, Dense input) {}

    public ClosedLoop(RegulatorProblem problem, Schedule<Law> law, Optional<Wiring> withEstimator) {
        this.problem = problem;
        modelled = problem.disturbance().use() == Disturbance.FeedForward.MODEL
                ? problem.disturbance().size()
                : 0;
        Schedule<LinearQuadratic> design = problem.design();
        equations = Schedule.combining(
                List.of(design, law, problem.disturbance().course(), problem.stateReference()), time -> {
                    Law now = law.at(time);
                    return equations(
                            time,
                            now,
                            withEstimator.orElseGet(() -> Wiring.ofStateFeedback(design.at(time), now.gain())));
                });
    }

    /** At the ascending times from 0 on; short if the motion overflows or the budget is interrupted. */
    public List<Sample> simulate(Dense initial, double[] times, Budget budget) {
        int order = equations.at(0).motion.rows() - modelled - 1;
        Optional<Dense> state = Optional.of(initial.padded(order, 1)
                .above(problem.disturbance().course().at(0).padded(modelled, 1))
                .above(Dense.column(1)));
        Magnus<Dense> flow = new Magnus<>(equations.map(Equations::motion), OF_STATE, STEP_TOLERANCE, budget);
        boolean needsLooks = equations.isFlowing() && !problem.time().isDiscrete();
        List<Sample> samples = new ArrayList<>();
        double now = 0;
        for (double time :
                CostToGo.grid(0, needsLooks ? times[times.length - 1] : 0, CostToGo.LEAST_INTERVALS, times)) {
            state = problem.time().isDiscrete()
                    ? recur(now, time, state.orElseThrow(), budget)
                    : flow.across(now, time, state.orElseThrow(), (at, reached) -> {});
            if (state.isEmpty()) {
                break;
            }
            now = time;
            while (samples.size() < times.length && times[samples.size()] == time) {
                samples.add(sample(time, state.get()));
            }
        }
        return samples;
    }

    /** Where a stable loop settles, if all its signals are constant. */
    public Optional<Sample> restPoint() {
        if (!equations.isConstant() || modelled > 0) {
            return Optional.empty();
        }
        Dense motion = equations.at(0).motion;
        int order = motion.rows() - 1;
        Dense rest =
                problem.time().rest(order).minus(motion.padded(order, order)).solve(motion.block(0, order, order, 1));
        return Optional.of(sample(0, rest.above(Dense.column(1))));
    }

    private Optional<Dense> recur(double from, double to, Dense start, Budget budget) {
        Dense state = start;
        for (long step = (long) from; step < (long) to; step++) {
            state = equations.at((double) step).motion.times(state);
            if (!state.isFinite() || budget.isInterrupted()) {
                return Optional.empty();
            }
        }
        return Optional.of(state);
    }

    private Sample sample(double time, Dense state) {
        return new Sample(
                state.padded(problem.states(), 1).data(),
                equations.at(time).input.times(state).data());
    }

    private Equations equations(double time, Law law, Wiring wiring) {
        Disturbance disturbance = problem.disturbance();
        int order = wiring.a().rows();
        int size = order + modelled + 1;
        Dense one = Dense.zeros(1, size - 1).beside(Dense.column(1));
        Dense z = modelled > 0
                ? Dense.zeros(modelled, order).beside(Dense.identity(modelled)).padded(modelled, size)
                : disturbance.course().at(time).times(one);
        Dense input = law.offset()
                .times(one)
                .minus(wiring.gain().padded(law.gain().rows(), size))
                .minus(law.disturbanceGain()
                        .padded(law.gain().rows(), disturbance.size())
                        .times(z));
        Dense toldToEstimator = disturbance.entry().times(disturbance.use() == Disturbance.FeedForward.NONE ? 0 : 1);
        Dense motion = wiring.a()
                .padded(order, size)
                .plus(wiring.b().times(input))
                .plus(problem.entry()
                        .above(toldToEstimator)
                        .padded(order, disturbance.size())
                        .times(z))
                .plus(problem.integralDrift(time).padded(order, 1).times(one));
        Dense exogenous = disturbance
                .model()
                .padded(modelled, modelled)
                .diagonalWith(wiring.time().rest(1));
        return new Equations(motion.above(Dense.zeros(modelled + 1, order).beside(exogenous)), input);
    }
}
