package io.extremum.engine.estimation.fitting.iteration;

import io.extremum.engine.estimation.fitting.condensing.Block;
import io.extremum.engine.estimation.fitting.condensing.CondensedRun;
import io.extremum.engine.estimation.fitting.condensing.Elimination;
import io.extremum.engine.estimation.fitting.model.Accuracy;
import io.extremum.engine.estimation.fitting.model.Assessment;
import io.extremum.engine.estimation.fitting.model.EstimationProblem;
import io.extremum.engine.estimation.fitting.model.Evidence;
import io.extremum.engine.estimation.fitting.shooting.Influence;
import io.extremum.engine.estimation.fitting.shooting.Mesh;
import io.extremum.engine.estimation.fitting.shooting.Segment;
import io.extremum.engine.leastsquares.model.Information;
import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.solve.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Condenses a fit at its minimum into what a covariance needs. */
public final class Evidences {
    /** The statistics cost the cube of this. */
    private static final int MOST_COVERED = 300;

    /** With columns of unit length, integrated sensitivities do not resolve a singular value below this. */
    private static final double RANK_THRESHOLD = 5e-8;

    /** A column longer than this many times its unknown's influence owes that to unstable dynamics. */
    private static final double USUAL_GROWTH = 100;

    private static final double NEGLIGIBLE = 1e-12;

    private Evidences() {}

    /** From differentiated segments at the mesh's estimate. */
    public static Evidence of(Mesh mesh, Segment[] segments, Accuracy accuracy, Assessment found, Budget budget) {
        boolean[] held = found.held();
        // Gaps break a symmetry of the model, and would make parameters that it ties together look identifiable.
        double resolution = Math.max(RANK_THRESHOLD, 100 * found.residuals().primal());
        EstimationProblem problem = mesh.problem();
        double[] x = mesh.vector();
        Weighting weighting = new Weighting(mesh, accuracy, Influence.tieSizes(mesh, x, segments));
        double[] rates = Vectors.filled(held.length, 1);
        double[] units = Influence.ofUnknowns(mesh, segments, weighting.tieSizes, weighting.dataNorm);
        List<Block> blocks = IntStream.range(0, segments.length)
                .mapToObj(k -> weighting.block(k, segments[k], x, rates))
                .toList();
        List<CondensedRun> runs = weighting.condense(blocks, Gaps.CLOSED.weight() * weighting.dataNorm, false, budget);
        int covered = held.length <= MOST_COVERED ? held.length : problem.sharedCount();
        List<double[]> factor = new ArrayList<>();
        List<double[]> ties = new ArrayList<>();
        int omittedRank = 0;
        for (int r = 0; r < runs.size(); r++) {
            int[] columns = mesh.columns(r);
            List<double[]> rows =
                    runs.get(r).rows().stream().map(double[]::clone).toList();
            int[] tied = IntStream.range(0, columns.length)
                    .filter(c -> problem.unknowns().get(columns[c]).isTied())
                    .toArray();
            List<double[]> left;
            if (covered == held.length) {
                // A tie is all that is known of its unknown, so eliminating those parts the ties from the data.
                Elimination parted = new Elimination(rows, tied, Vectors.filled(tied.length, 1), 0);
                parted.pivots().rows().forEach(row -> ties.add(spread(row, columns, covered)));
                left = parted.rest();
            } else {
                int[] own = IntStream.range(covered, columns.length)
                        .filter(c -> !held[columns[c]] && units[columns[c]] > 0)
                        .toArray();
                Elimination omitted = new Elimination(
                        rows,
                        own,
                        Arrays.stream(own).mapToDouble(c -> units[columns[c]]).toArray(),
                        resolution);
                omittedRank += omitted.pivots().rows().size() - tied.length;
                left = omitted.rest();
            }
            left.forEach(row -> factor.add(spread(row, columns, covered)));
        }
        List<double[]> triangle =
                new ArrayList<>(Elimination.of(factor, 0, covered).pivots().rows());
        while (triangle.size() < covered) {
            triangle.add(new double[covered]);
        }
        double threshold = Math.max(1e-14, resolution * clearRounding(triangle, units, covered));
        return new Evidence(
                new Information(
                        triangle.toArray(double[][]::new),
                        ties.toArray(double[][]::new),
                        Arrays.copyOf(held, covered),
                        threshold),
                omittedRank);
    }

    /** Empties the columns that hold only rounding, and returns the share of the rank threshold that suits the others. */
    private static double clearRounding(List<double[]> factor, double[] units, int count) {
        double share = 1;
        for (int j = 0; j < count; j++) {
            double square = 0;
            for (double[] row : factor) {
                square += row[j] * row[j];
            }
            boolean isRounding = Math.sqrt(square) <= NEGLIGIBLE * units[j];
            share = isRounding ? share : Math.min(share, USUAL_GROWTH * units[j] / Math.sqrt(square));
            for (double[] row : factor) {
                row[j] = isRounding ? 0 : row[j];
            }
        }
        return share;
    }

    private static double[] spread(double[] row, int[] columns, int count) {
        double[] wide = new double[count];
        for (int c = 0; c < columns.length; c++) {
            if (columns[c] < count) {
                wide[columns[c]] = row[c];
            }
        }
        return wide;
    }
}
