package io.extremum.engine.estimation.fitting;

import io.extremum.engine.estimation.fitting.grid.Grids;
import io.extremum.engine.estimation.fitting.model.Assessment;
import io.extremum.engine.estimation.fitting.model.Estimate;
import io.extremum.engine.estimation.fitting.model.EstimationMethod;
import io.extremum.engine.estimation.fitting.model.EstimationOptions;
import io.extremum.engine.estimation.fitting.model.EstimationProblem;
import io.extremum.engine.estimation.fitting.model.EstimationSolution;
import io.extremum.engine.estimation.fitting.model.Unknown;
import io.extremum.engine.estimation.fitting.shooting.Programs;
import io.extremum.engine.leastsquares.Starts;
import io.extremum.engine.leastsquares.model.PassInterruptedException;
import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.solve.Budget;
import io.extremum.engine.solve.Status;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Runs a method from the given start, and tries harder where the answer is missing or doubtful. */
final class Search {
    /** Over the norm of one typical measurement: from a gap that costs as much as a residual to one that is nearly closed. */
    private static final double[] GAP_WEIGHTS = {1, 10, 100};

    private static final int RESCUE_STARTS = 6;

    /** Further starts are tried unasked up to this many measurements times states and unknowns. */
    private static final double MOST_RESCUE_WORK = 2e5;

    private static final int MOST_DOUBT_ROUNDS = 4;

    /** Objectives that differ by less than this share belong to one minimum. */
    private static final double SAME_OBJECTIVE = 1e-6;

    private final EstimationProblem problem;
    private final Programs programs;
    private final EstimationOptions options;
    private final EstimationMethod method;
    private final Budget budget;
    private final List<String> warnings = new ArrayList<>();

    Search(EstimationProblem problem, Programs programs, EstimationOptions options, Budget budget) {
        this.problem = problem;
        this.programs = programs;
        this.options = options;
        this.budget = budget;
        method = options.method() == EstimationMethod.AUTO ? EstimationMethod.MULTIPLE_SHOOTING : options.method();
    }

    List<String> warnings() {
        return warnings;
    }

    EstimationSolution solve() {
        double[] start = problem.start();
        EstimationSolution best = attempt(method, start, budget);
        if (Double.isNaN(best.objective()) && !budget.isInterrupted() && !Arrays.equals(start, offZero(start))) {
            EstimationSolution moved = attempt(method, offZero(start), budget);
            if (!Double.isNaN(moved.objective())) {
                warnings.add("the model cannot be evaluated at the start, so the unknowns that were 0 started from 1");
                best = moved;
                start = offZero(start);
            }
        }
        best = rescue(best, start);
        best = pastSaddles(best);
        Starts starts = starts(options.seed());
        int tried = 1;
        for (; tried < options.starts() && !budget.isInterrupted(); tried++) {
            best = better(best, attempt(method, drawn(starts), quiet()));
        }
        if (tried < options.starts()) {
            warnings.add("only " + tried + " of " + options.starts() + " starts were tried before the run was stopped");
        }
        if (!best.isSolved() && budget.isInterrupted()) {
            return best.withStatus(
                    budget.reason(), budget.reason() == Status.CANCELLED ? "cancelled" : "stopped at the time limit");
        }
        return best.isSolved() || budget.isSpent()
                ? best
                : Infeasibility.judge(best, programs, options.tolerance(), budget);
    }

    private EstimationSolution rescue(EstimationSolution first, double[] start) {
        EstimationSolution best = first;
        if (needsRescue(best) && (method != EstimationMethod.SINGLE_SHOOTING || problem.hasTies())) {
            double typical = 1 / Math.sqrt(problem.measurementCount());
            best = better(best, attempt(method, start, quiet(), Vectors.scaled(typical, GAP_WEIGHTS)));
        }
        if (needsRescue(best) && method != EstimationMethod.SINGLE_SHOOTING && !Double.isNaN(best.objective())) {
            // The nodes were placed for the start, and the dynamics may have become far less stable since.
            best = better(best, attempt(method, Arrays.copyOf(best.estimate().unknowns(), start.length), quiet()));
        }
        if (options.method() != EstimationMethod.AUTO) {
            return best;
        }
        EstimationSolution byFirstMethod = best;
        if (needsRescue(best)) {
            best = better(best, attempt(EstimationMethod.SINGLE_SHOOTING, start, quiet()));
        }
        Starts starts = starts(~options.seed());
        for (int k = 0; k < RESCUE_STARTS && needsRescue(best) && isSmall(); k++) {
            best = better(best, attempt(method, drawn(starts), quiet()));
        }
        if (!best.equals(byFirstMethod)) {
            warnings.add(
                    "auto fell back: multiple-shooting found no minimum from the start, and this answer comes from "
                            + (best.method() == method ? "another start" : "single-shooting")
                            + "; better starting values would be safer");
        }
        return best;
    }

    private boolean needsRescue(EstimationSolution best) {
        return !best.isSolved() && !budget.isSpent();
    }

    private boolean isSmall() {
        return (double) problem.measurementCount()
                        * (problem.runs().get(0).model().stateCount() + problem.columns(0).length)
                <= MOST_RESCUE_WORK;
    }

    /** A saddle or a plateau is stationary too, so a point that may be one must hold against fits from around it. */
    private EstimationSolution pastSaddles(EstimationSolution given) {
        EstimationSolution best = given;
        for (int round = 0; round < MOST_DOUBT_ROUNDS && best.isSolved(); round++) {
            EstimationSolution doubted = best;
            for (Doubts.Nudge nudge : Doubts.about(doubted, problem)) {
                EstimationSolution other = attempt(doubted.method(), nudge.values(), quiet());
                if (budget.isInterrupted() && !other.isSolved()) {
                    return best.withStatus(budget.reason(), "stopped before the point was confirmed as a minimum");
                }
                if (isClearlyLower(other, best) && (other.isSolved() || (nudge.isNear() && isFeasible(other)))) {
                    best = noted(other);
                    break;
                }
            }
            if (best.equals(doubted)) {
                break;
            }
        }
        return best;
    }

    private EstimationSolution attempt(EstimationMethod by, double[] values, Budget part, double... gapWeights) {
        try {
            Estimate start = new Grids(problem, programs, part).start(values, by, options.intervals());
            return new LocalEstimation(problem, programs, by, start, options.tolerance(), part).solve(gapWeights);
        } catch (PassInterruptedException interrupted) {
            return EstimationSolution.unevaluated(problem, by, part.reason(), "stopped before the first iteration");
        }
    }

    private Budget quiet() {
        return budget.nested(budget.maxIterations(), line -> {});
    }

    /** A checked minimum comes first; then the lower objective, if it belongs to a trajectory. */
    private EstimationSolution better(EstimationSolution best, EstimationSolution other) {
        boolean isBetter;
        if (Double.isNaN(best.objective()) || Double.isNaN(other.objective())) {
            isBetter = !Double.isNaN(other.objective());
        } else if (best.isSolved() != other.isSolved()) {
            isBetter = other.isSolved();
        } else {
            isBetter = isFeasible(other) && (!isFeasible(best) || isClearlyLower(other, best));
        }
        return isBetter ? noted(other) : best;
    }

    private boolean isClearlyLower(EstimationSolution one, EstimationSolution other) {
        double noise = 10 * other.accuracy().tolerance() * problem.dataNorm();
        return one.objective()
                < (1 - SAME_OBJECTIVE) * other.objective() - noise * (noise + Math.sqrt(2 * other.objective()));
    }

    private static boolean isFeasible(EstimationSolution solution) {
        return solution.isSolved()
                || (solution.assessment() != null
                        && solution.assessment().residuals().primal() <= 1e-6);
    }

    /** An improvement adds one line to the history. */
    private EstimationSolution noted(EstimationSolution solution) {
        Assessment found = solution.assessment();
        budget.record(
                solution.objective(),
                found == null ? Double.NaN : found.residuals().primal(),
                found == null ? Double.NaN : found.residuals().dual(),
                0,
                Map.of());
        return solution;
    }

    private double[] offZero(double[] start) {
        return IntStream.range(0, start.length)
                .mapToDouble(j -> Math.abs(start[j]) > 0
                        ? start[j]
                        : problem.unknowns().get(j).clamp(1))
                .toArray();
    }

    private Starts starts(long seed) {
        List<Unknown> all = problem.unknowns();
        return new Starts(
                problem.start(),
                all.stream().mapToDouble(Unknown::lower).toArray(),
                all.stream().mapToDouble(Unknown::upper).toArray(),
                seed);
    }

    /** Only parameters are drawn; the rest comes from the data again. */
    private double[] drawn(Starts starts) {
        double[] values = starts.next();
        Arrays.setAll(values, j -> {
            Unknown unknown = problem.unknowns().get(j);
            return unknown.role() == Unknown.Role.PARAMETER && !(unknown.isLogarithmic() && values[j] <= 0)
                    ? values[j]
                    : unknown.start();
        });
        return values;
    }
}
