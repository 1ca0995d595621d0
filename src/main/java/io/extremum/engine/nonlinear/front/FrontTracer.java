package io.extremum.engine.nonlinear.front;

import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.nonlinear.formula.FormulaModel;
import io.extremum.engine.nonlinear.model.NonlinearOptions;
import io.extremum.engine.solve.Budget;
import io.extremum.engine.solve.Status;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Traces the Pareto front of objectives that are all minimized. The history has a line for each scalarization. */
public final class FrontTracer {
    private record Solved(Scalarization goal, Subproblems.Answer answer) {}

    private final int count;
    private final Budget budget;
    private final Subproblems subproblems;
    private final List<Solved> solved = new ArrayList<>();
    private final List<FrontPoint> found = new ArrayList<>();
    private double[] scales = new double[0];
    private @Nullable FrontPoint lastProven;
    private boolean isCut;

    /** The model's own objective is not used. */
    public FrontTracer(FormulaModel model, int[] objectives, NonlinearOptions options, Budget budget) {
        this.budget = budget;
        count = objectives.length;
        subproblems = new Subproblems(model, objectives, options, budget);
    }

    /** Solves the given scalarizations. */
    public Front at(List<Scalarization> goals) {
        goals.forEach(goal -> solve(goal, lastProven));
        return finish();
    }

    /** Minimizes each objective alone, and then solves about {@code points} scalarizations in all between those ends. */
    public Front sweep(FrontMethod method, int points) {
        for (int objective = 0; objective < count; objective++) {
            solve(Scalarization.alone(objective, count), null);
            if (has(Status.UNBOUNDED)) {
                return finish();
            }
        }
        if (found.size() < count) {
            return finish();
        }
        Dominance dominance = new Dominance(found);
        if (dominance.efficient(found).size() > 1) {
            scales = dominance.scales();
            double[] least = new double[count];
            Arrays.setAll(least, i -> Dominance.least(found, i));
            return at(
                    method == FrontMethod.WEIGHTED_SUM
                            ? Sweeps.weights(scales, points)
                            : Sweeps.bounds(least, scales, points));
        }
        return finish();
    }

    private void solve(Scalarization goal, @Nullable FrontPoint from) {
        if (isCut || budget.isInterrupted() || solved.size() >= budget.maxIterations()) {
            isCut = true;
            return;
        }
        int before = subproblems.iterations();
        Subproblems.Answer answer = improved(goal, subproblems.solve(goal, from, scales), from != null);
        isCut = budget.isInterrupted();
        solved.add(new Solved(goal, answer));
        FrontPoint point = answer.point();
        if (point != null) {
            found.add(point);
            lastProven = point.isProven() ? point : lastProven;
        }
        budget.record(
                point == null ? Double.NaN : point.values()[count - 1],
                point == null ? Double.NaN : point.residuals().primal(),
                point == null ? Double.NaN : point.residuals().dual(),
                0,
                Map.of("innerIterations", (double) (subproblems.iterations() - before)));
    }

    /** A warm start can hold a method in a poor valley: it starts again from a known point that does better, or afresh. */
    private Subproblems.Answer improved(Scalarization goal, Subproblems.Answer answer, boolean wasWarm) {
        FrontPoint rival = found.stream()
                .filter(known -> goal.admits(known.values()))
                .min(Comparator.comparingDouble(known -> Vectors.dot(goal.weights(), known.values())))
                .orElse(null);
        if (answer.status() == Status.UNBOUNDED || budget.isInterrupted()) {
            return answer;
        }
        if (rival != null && beats(rival, answer.point(), goal)) {
            Subproblems.Answer again = subproblems.solve(goal, rival, scales);
            return beats(rival, again.point(), goal)
                    ? new Subproblems.Answer(Status.COMPLETED, again.message(), rival)
                    : again;
        }
        if (answer.status() != Status.OPTIMAL && wasWarm) {
            Subproblems.Answer afresh = subproblems.solve(goal, null, scales);
            FrontPoint point = answer.point();
            boolean isBetter = afresh.point() != null
                    && (point == null || (afresh.status() == Status.OPTIMAL && !beats(point, afresh.point(), goal)));
            return isBetter ? afresh : answer;
        }
        return answer;
    }

    private boolean beats(FrontPoint rival, @Nullable FrontPoint point, Scalarization goal) {
        if (point == null) {
            return true;
        }
        double[] units = scales.length > 0
                ? scales
                : Arrays.stream(point.values()).map(Math::abs).toArray();
        double gain = Vectors.dot(goal.weights(), point.values()) - Vectors.dot(goal.weights(), rival.values());
        return gain > Dominance.RESOLUTION * Vectors.dot(goal.weights(), units);
    }

    private boolean has(Status status) {
        return solved.stream().anyMatch(each -> each.answer().status() == status);
    }

    private Front finish() {
        Optional<Dominance> dominance = found.isEmpty() ? Optional.empty() : Optional.of(new Dominance(found));
        List<FrontPoint> points = dominance.map(order -> order.efficient(found)).orElse(List.of());
        List<Front.Run> runs = new ArrayList<>();
        for (Solved each : solved) {
            FrontPoint point = each.answer().point();
            int place = IntStream.range(0, points.size())
                    .filter(k -> point != null && dominance.orElseThrow().areAlike(points.get(k), point))
                    .findFirst()
                    .orElse(Front.NO_POINT);
            runs.add(new Front.Run(each.goal(), each.answer().status(), place));
        }
        Status status = statusOf(points);
        return new Front(status, messageOf(status, points), points, runs);
    }

    private Status statusOf(List<FrontPoint> points) {
        if (isCut) {
            return budget.reason();
        }
        if (has(Status.UNBOUNDED)) {
            return Status.UNBOUNDED;
        }
        if (points.isEmpty()) {
            return solved.stream().allMatch(each -> each.answer().status() == Status.INFEASIBLE)
                    ? Status.INFEASIBLE
                    : Status.NUMERICAL_FAILURE;
        }
        // Without bounds on the objectives, a program cannot be infeasible when another one has a point.
        boolean areAllSettled = solved.stream()
                .allMatch(each -> each.answer().status() == Status.OPTIMAL
                        || (each.answer().status() == Status.INFEASIBLE
                                && each.goal().boundedObjectives().length > 0));
        return areAllSettled && points.stream().allMatch(FrontPoint::isProven) ? Status.OPTIMAL : Status.COMPLETED;
    }

    private String messageOf(Status status, List<FrontPoint> points) {
        return switch (status) {
            case OPTIMAL ->
                points.size() == 1
                        ? "The one point is a local Pareto optimum."
                        : "All " + points.size() + " points are local Pareto optima, and none dominates another.";
            case COMPLETED ->
                "No point dominates another, but not every program was solved to a checked local optimum; each point and each run has its status.";
            case UNBOUNDED ->
                "An objective improves without limit, so the front has no end; bound the variables, or give 'weights' or 'bounds'.";
            case INFEASIBLE -> "No point meets the constraints and bounds, as far as a local search can tell.";
            case NUMERICAL_FAILURE ->
                "No point was found. " + solved.get(solved.size() - 1).answer().message();
            default -> "Stopped after " + solved.size() + " programs, with the points found so far.";
        };
    }
}
