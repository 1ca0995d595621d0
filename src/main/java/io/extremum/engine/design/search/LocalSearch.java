package io.extremum.engine.design.search;

import io.extremum.engine.design.information.Information;
import io.extremum.engine.design.information.Objective;
import io.extremum.engine.design.information.Slope;
import io.extremum.engine.design.model.Aim;
import io.extremum.engine.design.model.Allowance;
import io.extremum.engine.design.model.Run;
import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.nonlinear.NonlinearSolver;
import io.extremum.engine.nonlinear.model.NonlinearMethod;
import io.extremum.engine.nonlinear.model.NonlinearOptions;
import io.extremum.engine.nonlinear.model.NonlinearSolution;
import io.extremum.engine.solve.Budget;
import io.extremum.engine.solve.Iteration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Moves a plan to a nearby optimum by a quasi-Newton method with exact gradients. Its answers are proposals: callers
 * judge them by their objective and their violation.
 *
 * @param leastProgress a search also ends when some iterations together change the logarithm by less than this
 * @param history receives each iteration, with the logarithm as its objective
 */
public record LocalSearch(
        Information information,
        Objective objective,
        double tolerance,
        double leastProgress,
        int iterationCap,
        Budget budget,
        Consumer<Iteration> history) {
    /** Beyond this many variables, a limited-memory interior-point step is cheaper than a dense subproblem. */
    private static final int LARGEST_FOR_SQP = 400;

    /** The widths over which the ties of E and M are smoothed, one search after the other. */
    private static final double[] SMOOTHINGS = {1e-2, 1e-3, 1e-4, 1e-6};

    /**
     * Where a search ended.
     *
     * @param stationarity the relative dual residual of the solver's independent check
     */
    public record Proposal(List<Run> runs, double stationarity) {}

    /** Moves the settings, and with {@code movesWeights} also the weights. */
    public Proposal improve(List<Run> runs, @Nullable Allowance allowance, boolean movesWeights) {
        Aim aim = objective.aim();
        int stages = !aim.criterion().hasTies() ? 1 : aim.isRobust() ? 2 : SMOOTHINGS.length;
        Proposal proposal = new Proposal(runs, Double.NaN);
        for (int stage = 0; stage < stages; stage++) {
            double smoothing = SMOOTHINGS[stage];
            PlanLayout layout = new PlanLayout(proposal.runs(), allowance, movesWeights);
            proposal = solve(sum -> objective.slope(sum, smoothing), layout);
        }
        return proposal;
    }

    /** Moves one run to where its information is worth most at these prices. */
    public Run climb(Run run, double[] prices) {
        PlanObjective.Goal worth =
                sum -> Optional.of(new Slope(-Vectors.dot(prices, sum), prices, Double.NEGATIVE_INFINITY));
        return solve(worth, new PlanLayout(List.of(run), null, false)).runs().get(0);
    }

    /** Nearby settings that keep the constraints, if the search finds any. */
    public static List<Run> repair(List<Run> runs, @Nullable Allowance allowance, Budget budget) {
        PlanLayout layout = new PlanLayout(runs, allowance, false);
        return solve(new PlanProgram(null, layout), layout, 1e-10, budget.nested(50, line -> {}))
                .runs();
    }

    private Proposal solve(PlanObjective.Goal goal, PlanLayout layout) {
        int cap = Math.min(iterationCap, budget.remainingIterations());
        PlanProgram program = new PlanProgram(new PlanObjective(information, goal, layout), layout);
        Progress progress = new Progress(leastProgress);
        return solve(
                program,
                layout,
                tolerance,
                budget.nestedUntil(progress::hasEnded, cap, history.andThen(progress::note)));
    }

    private static Proposal solve(PlanProgram program, PlanLayout layout, double tolerance, Budget budget) {
        double[] x = layout.start;
        double stationarity = 0;
        if (x.length > 0) {
            NonlinearMethod method = x.length > LARGEST_FOR_SQP ? NonlinearMethod.INTERIOR_POINT : NonlinearMethod.SQP;
            NonlinearOptions options =
                    NonlinearOptions.DEFAULT.withMethod(method).withTolerance(tolerance);
            NonlinearSolution solution = NonlinearSolver.solve(program, options, budget);
            x = Vectors.isFinite(solution.point().x()) ? solution.point().x() : x;
            stationarity = solution.residuals().dual();
        }
        double[] found = x;
        return new Proposal(
                IntStream.range(0, layout.runCount())
                        .mapToObj(r -> layout.run(r, found))
                        .toList(),
                stationarity);
    }
}
