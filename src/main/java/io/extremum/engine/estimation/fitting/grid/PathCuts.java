package io.extremum.engine.estimation.fitting.grid;

import io.extremum.engine.estimation.fitting.model.Accuracy;
import io.extremum.engine.estimation.fitting.model.Estimate;
import io.extremum.engine.estimation.fitting.model.EstimationProblem;
import io.extremum.engine.estimation.fitting.model.Reading;
import io.extremum.engine.estimation.fitting.model.Run;
import io.extremum.engine.estimation.fitting.model.Unknown;
import io.extremum.engine.estimation.fitting.shooting.Programs;
import io.extremum.engine.estimation.fitting.shooting.Survey;
import io.extremum.engine.expression.Graph;
import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.solve.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Enforces limits along the path lazily: wherever an estimate breaks one worst, a tie with a bounded slack is added. Most
 * limits, such as a concentration's 0, never need one.
 *
 * @param problem with the ties that were added
 * @param estimate with their slacks
 */
public record PathCuts(EstimationProblem problem, Estimate estimate) {
    /** Empty if no limit is broken by more than the tolerance times its expression's size. */
    public static Optional<PathCuts> of(
            EstimationProblem problem,
            Programs programs,
            Estimate estimate,
            Accuracy accuracy,
            double tolerance,
            Budget budget) {
        if (!problem.hasPathLimits()) {
            return Optional.empty();
        }
        List<Survey.Query> queries = problem.runs().stream()
                .map(run -> new Survey.Query(
                        IntStream.concat(
                                        run.limits().stream().mapToInt(limit -> run.outputs()[limit.output()]),
                                        IntStream.of(Graph.ZERO))
                                .toArray(),
                        run.courseTimes()))
                .toList();
        List<Survey.Findings> found = Survey.of(problem, programs, estimate, accuracy, queries, false, budget)
                .orElse(List.of());
        List<Unknown> unknowns = new ArrayList<>(problem.unknowns());
        DoubleStream.Builder values = DoubleStream.builder();
        Arrays.stream(estimate.unknowns()).forEach(values);
        List<Run> runs = new ArrayList<>(problem.runs());
        for (int r = 0; r < found.size(); r++) {
            runs.set(r, cut(runs.get(r), queries.get(r).times(), found.get(r).values(), tolerance, unknowns, values));
        }
        return unknowns.size() == problem.unknowns().size()
                ? Optional.empty()
                : Optional.of(new PathCuts(
                        new EstimationProblem(unknowns, problem.sharedCount(), runs, problem.loss()),
                        estimate.withUnknowns(values.build().toArray())));
    }

    private static Run cut(
            Run run,
            double[] times,
            double[] found,
            double tolerance,
            List<Unknown> unknowns,
            DoubleStream.Builder values) {
        List<Reading> readings = new ArrayList<>(run.readings());
        List<Integer> own = new ArrayList<>(Arrays.stream(run.own()).boxed().toList());
        int width = found.length / times.length;
        for (int l = 0; l < run.limits().size(); l++) {
            Run.PathLimit limit = run.limits().get(l);
            int place = l;
            double[] course = IntStream.range(0, times.length)
                    .mapToDouble(k -> found[k * width + place])
                    .toArray();
            double allowed = tolerance
                    * Arrays.stream(course)
                            .filter(Double::isFinite)
                            .map(Math::abs)
                            .max()
                            .orElse(0);
            double[] excess = Arrays.stream(course)
                    .map(value -> Double.isNaN(value)
                            ? Double.POSITIVE_INFINITY
                            : Math.abs(value - Vectors.clamp(value, limit.lower(), limit.upper())))
                    .toArray();
            for (int k = 0; k < times.length; k++) {
                boolean isWorst =
                        (k == 0 || excess[k] > excess[k - 1]) && (k + 1 == times.length || excess[k] >= excess[k + 1]);
                if (isWorst && excess[k] > allowed && !isTied(run, times[k], unknowns, limit)) {
                    readings.add(Reading.tie(times[k], limit.output(), own.size()));
                    own.add(unknowns.size());
                    unknowns.add(Unknown.slack(limit.constraint(), limit.lower(), limit.upper()));
                    values.add(Vectors.clamp(Double.isFinite(course[k]) ? course[k] : 0, limit.lower(), limit.upper()));
                }
            }
        }
        return run.withReadings(own.stream().mapToInt(j -> j).toArray(), run.outputs(), readings);
    }

    /** A point that has its tie is the check's to judge. */
    private static boolean isTied(Run run, double time, List<Unknown> unknowns, Run.PathLimit limit) {
        Unknown slack = Unknown.slack(limit.constraint(), limit.lower(), limit.upper());
        return run.readings().stream()
                .anyMatch(reading -> reading.isTie()
                        && reading.time() == time
                        && reading.output() == limit.output()
                        && unknowns.get(run.own()[reading.tiedTo()]).equals(slack));
    }
}
