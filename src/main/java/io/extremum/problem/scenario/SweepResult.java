package io.extremum.problem.scenario;

import io.extremum.engine.input.Suggestions;
import io.extremum.engine.solve.Budget;
import io.extremum.engine.solve.Parallel;
import io.extremum.engine.solve.Status;
import io.extremum.problem.json.Numbers;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** How the finished design does over one entry of a sweep, in arrays with a place for each point. */
public record SweepResult(
        @Schema(description = "The constants that 'over' sets, by name.")
        Map<String, double[]> constants,

        @Schema(
                description =
                        "The objective, with the point's own unknowns at their best; null where there is no answer.")
        double[] objective,

        @Schema(description = "How each point ended; infeasible where the design breaks a constraint.")
        List<Status> status,

        @Schema(
                description =
                        "Each point's own variables or parameters, if any are marked 'perScenario'; empty where there is no answer.")
        @Nullable
        List<Map<String, Numbers>> own) {

    public static final String DESCRIPTION = "With a sweep: how the design does over each of its entries, by name.";
    public static final String LEFT_OUT = "the sweep was left out, because there is no finished design";

    /** How one point ended. Its values count only if it was solved. */
    public record Point(Status status, double objective, Map<String, Numbers> own) {
        static Point unsolved(Status status) {
            return new Point(status, Double.NaN, Map.of());
        }

        boolean isSolved() {
            return status == Status.OPTIMAL || status == Status.INACCURATE || status == Status.COMPLETED;
        }
    }

    /** Solves the points in parallel, each by its number, and adds a warning if some have no answer. */
    public static Map<String, SweepResult> run(
            List<? extends Setpoint<?>> setpoints, Budget budget, List<String> warnings, IntFunction<Point> solver) {
        Point[] points = new Point[setpoints.size()];
        Parallel.forEach(
                points.length,
                (worker, k) -> points[k] = budget.isInterrupted() ? Point.unsolved(budget.reason()) : solver.apply(k));
        int[] failed = IntStream.range(0, points.length)
                .filter(k -> !points[k].isSolved())
                .toArray();
        if (failed.length > 0) {
            warnings.add("%d of the sweep's %d points have no answer, beginning with %s; see their 'status'"
                    .formatted(
                            failed.length,
                            points.length,
                            Suggestions.quote(setpoints.get(failed[0]).name())));
        }
        return byEntry(setpoints, List.of(points));
    }

    private static Map<String, SweepResult> byEntry(List<? extends Setpoint<?>> setpoints, List<Point> points) {
        Map<String, SweepResult> entries = new LinkedHashMap<>();
        for (int from = 0, to = 0; from < points.size(); from = to) {
            String entry = setpoints.get(from).entry();
            while (to < points.size() && setpoints.get(to).entry().equals(entry)) {
                to++;
            }
            entries.put(entry, of(setpoints.subList(from, to), points.subList(from, to)));
        }
        return entries;
    }

    private static SweepResult of(List<? extends Setpoint<?>> setpoints, List<Point> points) {
        Map<String, double[]> constants = new LinkedHashMap<>();
        for (int k = 0; k < points.size(); k++) {
            for (Map.Entry<String, Double> constant :
                    setpoints.get(k).generated().entrySet()) {
                constants.computeIfAbsent(constant.getKey(), unused -> new double[points.size()])[k] =
                        constant.getValue();
            }
        }
        List<Point> shown = points.stream()
                .map(point -> point.isSolved() ? point : Point.unsolved(point.status()))
                .toList();
        return new SweepResult(
                constants,
                shown.stream().mapToDouble(Point::objective).toArray(),
                shown.stream().map(Point::status).toList(),
                shown.stream().allMatch(point -> point.own().isEmpty())
                        ? null
                        : shown.stream().map(Point::own).toList());
    }
}
