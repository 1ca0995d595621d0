package io.extremum.engine.estimation.fitting.shooting;

import io.extremum.engine.estimation.fitting.model.Accuracy;
import io.extremum.engine.estimation.fitting.model.Estimate;
import io.extremum.engine.estimation.fitting.model.EstimationProblem;
import io.extremum.engine.estimation.fitting.model.Reading;
import io.extremum.engine.estimation.fitting.model.Run;
import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.solve.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Reads expressions off an estimate's trajectories, each interval from its own node, so instability does no harm. */
public final class Survey {
    /** Sensitivities that were chained through a greater growth than this hold only rounding. */
    private static final double MOST_GROWTH = 1e6;

    /** Nodes in a run's variables, and ascending times from its start on. */
    public record Query(int[] expressions, double[] times) {}

    /**
     * One run's answers, with the entry of time k and expression i at {@code k * expressions + i}.
     *
     * @param gradients by the run's unknowns, if they were asked for; NaN where instability has spoilt them
     */
    public record Findings(double[] values, double[][] gradients) {}

    private Survey() {}

    /** A query for each run, with at least one expression and one time. Empty if a trajectory cannot be followed. */
    public static Optional<List<Findings>> of(
            EstimationProblem problem,
            Programs programs,
            Estimate estimate,
            Accuracy accuracy,
            List<Query> queries,
            boolean differentiated,
            Budget budget) {
        EstimationProblem asked = problem.withRuns(IntStream.range(0, queries.size())
                .mapToObj(r -> asking(problem.runs().get(r), queries.get(r)))
                .toList());
        Mesh mesh = new Mesh(asked, estimate, false, budget);
        Pass pass = new Pass(mesh, programs.withOutputsOf(asked), accuracy, 1, budget);
        Segment[] segments = pass.at(mesh.vector(), differentiated);
        return pass.failureIn(segments).isPresent()
                ? Optional.empty()
                : Optional.of(IntStream.range(0, queries.size())
                        .mapToObj(r -> findings(mesh, r, segments, differentiated))
                        .toList());
    }

    private static Run asking(Run run, Query query) {
        List<Reading> readings = new ArrayList<>();
        for (double time : query.times) {
            for (int i = 0; i < query.expressions.length; i++) {
                readings.add(Reading.measurement(time, i, 0, 1));
            }
        }
        return run.withReadings(run.own(), query.expressions, readings);
    }

    private static Findings findings(Mesh mesh, int run, Segment[] all, boolean differentiated) {
        Segment[] segments = Arrays.copyOfRange(all, mesh.firstOf(run), mesh.firstOf(run + 1));
        double[] values = Arrays.stream(segments)
                .flatMapToDouble(segment -> Arrays.stream(segment.values()))
                .toArray();
        return new Findings(
                values,
                differentiated ? gradients(segments, mesh.sizes(run), mesh.columns(run).length) : new double[0][]);
    }

    private static double[][] gradients(Segment[] segments, double[] sizes, int width) {
        List<double[]> gradients = new ArrayList<>();
        double[][] ofNode = new double[0][];
        double[] direct = new double[width];
        boolean isSpoilt = false;
        for (Segment segment : segments) {
            for (double[] slopes : segment.slopes()) {
                gradients.add(isSpoilt ? Vectors.filled(width, Double.NaN) : chain(slopes, ofNode));
            }
            double[][] before = ofNode;
            ofNode = Arrays.stream(segment.endSlopes())
                    .map(slopes -> chain(slopes, before))
                    .toArray(double[][]::new);
            for (int c = 0; c < width; c++) {
                double chained = 0;
                for (int i = 0; i < sizes.length; i++) {
                    direct[c] += Math.abs(segment.endSlopes()[i][before.length + c]) / sizes[i];
                    chained = Math.max(chained, Math.abs(ofNode[i][c]) / sizes[i]);
                }
                isSpoilt |= chained > MOST_GROWTH * direct[c];
            }
        }
        return gradients.toArray(double[][]::new);
    }

    private static double[] chain(double[] slopes, double[][] ofNode) {
        double[] total = Arrays.copyOfRange(slopes, ofNode.length, slopes.length);
        for (int i = 0; i < ofNode.length; i++) {
            Vectors.addScaled(slopes[i], ofNode[i], total);
        }
        return total;
    }
}
