package io.extremum.engine.control.regulator;

import io.extremum.engine.control.regulator.riccati.LinearQuadratic;
import io.extremum.engine.control.regulator.riccati.Schedule;
import io.extremum.engine.linalg.matrix.Dense;
import io.extremum.engine.linalg.matrix.Semidefinite;
import io.extremum.engine.solve.Budget;
import io.extremum.engine.solve.Residuals;
import java.util.Arrays;
import java.util.Optional;

/** The time-varying law that is best over a finite horizon from time 0. */
public final class FiniteRegulator {
    private final RegulatorProblem problem;
    private final int modelled;
    private final CostToGo costToGo;
    private final Residuals residuals;

    private FiniteRegulator(RegulatorProblem problem, CostToGo costToGo, Residuals residuals) {
        this.problem = problem;
        this.costToGo = costToGo;
        this.residuals = residuals;
        modelled = problem.disturbance().measuredSize();
    }

    /**
     * Empty if the sweep broke down or was interrupted. In continuous time the residuals' gap is the difference from a
     * second sweep in other steps.
     *
     * @param times those at which the law will be read
     */
    public static Optional<FiniteRegulator> solve(
            RegulatorProblem problem, double horizon, Dense terminal, double[] times, double tolerance, Budget budget) {
        int modelled = problem.disturbance().measuredSize();
        Schedule<LinearQuadratic> whole =
                problem.homogeneous(problem.design(), modelled).map(now -> now.hastened(problem.margin()));
        Dense last = terminal.congruent(
                problem.stateError(problem.forcing().at(horizon).state(), modelled));
        double stepTolerance = Math.max(1e-14, 1e-3 * tolerance);
        CostToGo costToGo = new CostToGo(whole, stepTolerance, budget);
        if (!costToGo.solve(CostToGo.grid(0, horizon, CostToGo.LEAST_INTERVALS, times), last)) {
            return Optional.empty();
        }
        Residuals checked = SweepCheck.of(costToGo, budget);
        if (problem.time().isDiscrete()) {
            return Optional.of(new FiniteRegulator(problem, costToGo, checked));
        }
        Dense start = costToGo.at(0);
        return new CostToGo(whole, stepTolerance, budget)
                .startOf(CostToGo.grid(0, horizon, whole.isFlowing() ? 61 : 7, new double[0]), last)
                .map(again -> Semidefinite.relativeSize(again.minus(start), sizes(start, costToGo)))
                .map(gap ->
                        new FiniteRegulator(problem, costToGo, new Residuals(checked.primal(), checked.dual(), gap)));
    }

    /** An entry that has decayed keeps the rounding of its largest size. */
    private static double[] sizes(Dense start, CostToGo costToGo) {
        double[] sizes = start.abs().diagonal();
        for (Dense p : costToGo.nodes().values()) {
            Arrays.setAll(sizes, i -> Math.max(sizes[i], 1e-6 * Math.abs(p.get(i, i))));
        }
        return sizes;
    }

    public Residuals residuals() {
        return residuals;
    }

    public int steps() {
        return costToGo.nodes().size() - 1;
    }

    public Dense riccati(double time) {
        return costToGo.at(time).padded(problem.states(), problem.states());
    }

    /** The least cost from these states, with the disturbance as the design takes it to be. */
    public double cost(Dense state) {
        Dense start = state.above(problem.disturbance().course().at(0).padded(modelled, 1))
                .above(Dense.column(1));
        return Math.max(0, costToGo.at(0).congruent(start).get(0, 0));
    }

    /** In discrete time the last step's law also stands for the end of the horizon. */
    public Schedule<Law> law() {
        double latest = costToGo.nodes().lastKey() - (problem.time().isDiscrete() ? 1 : 0);
        int n = problem.states();
        return new Schedule<>(
                time -> {
                    Dense gain = costToGo.gain(Math.min(time, latest));
                    int m = gain.rows();
                    return new Law(
                            gain.padded(m, n),
                            gain.block(0, m, n, modelled),
                            gain.block(0, m, n + modelled, 1).times(-1));
                },
                costToGo.problem().breaks(),
                true);
    }
}
