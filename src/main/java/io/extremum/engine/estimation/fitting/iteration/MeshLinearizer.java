package io.extremum.engine.estimation.fitting.iteration;

import io.extremum.engine.estimation.fitting.model.Accuracy;
import io.extremum.engine.estimation.fitting.model.Estimate;
import io.extremum.engine.estimation.fitting.shooting.Influence;
import io.extremum.engine.estimation.fitting.shooting.Interval;
import io.extremum.engine.estimation.fitting.shooting.Mesh;
import io.extremum.engine.estimation.fitting.shooting.Pass;
import io.extremum.engine.estimation.fitting.shooting.Programs;
import io.extremum.engine.estimation.fitting.shooting.Segment;
import io.extremum.engine.leastsquares.descent.Descent;
import io.extremum.engine.leastsquares.descent.Ending;
import io.extremum.engine.leastsquares.descent.Evaluation;
import io.extremum.engine.leastsquares.descent.Globalization;
import io.extremum.engine.leastsquares.descent.Linearization;
import io.extremum.engine.leastsquares.descent.Linearizer;
import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.solve.Budget;
import java.util.Arrays;
import java.util.Optional;

/** The constrained least-squares problem over a mesh's unknowns, nodes and stages. One instance serves one descent. */
public final class MeshLinearizer implements Linearizer {
    /** The segments at a point. */
    record Visit(double[] x, double[] values, Segment[] segments) {}

    final Mesh mesh;
    final Accuracy accuracy;
    final Gaps gaps;
    final Coordinates coordinates;
    final Weighting weighting;
    final Pass pass;
    final Budget budget;
    private Visit latest;

    private MeshLinearizer(
            Mesh mesh, Pass pass, Accuracy accuracy, Gaps gaps, double[] start, Segment[] segments, Budget budget) {
        this.mesh = mesh;
        this.pass = pass;
        this.accuracy = accuracy;
        this.gaps = gaps;
        this.budget = budget;
        coordinates = new Coordinates(mesh.problem().unknowns(), start);
        weighting = new Weighting(mesh, accuracy, Influence.tieSizes(mesh, start, segments));
        latest = new Visit(coordinates.start(), start, segments);
    }

    /**
     * Where a descent ended.
     *
     * @param objective NaN if the start could not be evaluated, which {@code failure} then explains
     * @param isCapped whether a limit ended it
     */
    public record Outcome(Estimate estimate, double objective, boolean isCapped, String failure) {}

    /** Iterates from the mesh's estimate, and records each iteration. */
    public static Outcome descend(
            Mesh mesh,
            Programs programs,
            Accuracy accuracy,
            Gaps gaps,
            Globalization method,
            double tolerance,
            Budget budget) {
        Pass pass = new Pass(mesh, programs, accuracy, 1, budget);
        double[] start = pass.start();
        Segment[] segments = pass.at(start, true);
        Optional<String> failure = pass.failureIn(segments);
        if (failure.isPresent()) {
            return new Outcome(mesh.estimate(), Double.NaN, false, failure.get());
        }
        MeshLinearizer problem = new MeshLinearizer(mesh, pass, accuracy, gaps, start, segments, budget);
        return Descent.run(problem, method, problem.latest.x, tolerance, budget)
                .map(problem::outcome)
                .orElse(new Outcome(
                        mesh.estimate(), Double.NaN, false, "the sum of squares or a derivative is not finite"));
    }

    private Outcome outcome(Ending ending) {
        double[] x = ending.point().x();
        double[] values = coordinates.values(x);
        Segment[] segments = budget.isInterrupted()
                ? new Segment[0]
                : Arrays.equals(x, latest.x) ? latest.segments : visit(x, false).segments;
        return new Outcome(mesh.estimateAt(values, segments), ending.objective(), ending.limit() != null, "");
    }

    @Override
    public Evaluation evaluate(double[] x) {
        return evaluation(visit(x, false));
    }

    @Override
    public Optional<Linearization> linearize(double[] x) {
        Visit visit = Arrays.equals(x, latest.x) ? latest : visit(x, true);
        Evaluation evaluation = evaluation(visit);
        if (!evaluation.isFinite()) {
            return Optional.empty();
        }
        latest = visit;
        MeshLinearization linearization = MeshLinearization.at(this, visit, evaluation);
        return Vectors.isFinite(linearization.columnNorms()) ? Optional.of(linearization) : Optional.empty();
    }

    @Override
    public double typicalSize(int variable, double[] x) {
        return coordinates.typicalSize(variable, x);
    }

    /** Nodes and stages follow from the unknowns. */
    @Override
    public boolean isUndamped(int variable) {
        return variable >= coordinates.lower.length;
    }

    double gapWeight() {
        return gaps.weight() * weighting.dataNorm;
    }

    /** The algebraics at each node become those that were solved for, so that the next search for them starts well. */
    Visit visit(double[] given, boolean differentiated) {
        double[] x = given.clone();
        double[] values = coordinates.values(x);
        Segment[] segments = pass.at(values, differentiated);
        for (int k = 0; k < segments.length && !segments[k].hasFailed(); k++) {
            Interval interval = mesh.intervals().get(k);
            System.arraycopy(segments[k].start(), 0, x, interval.nodeAt(), interval.stagesAt() - interval.nodeAt());
        }
        return new Visit(x, values, segments);
    }

    Evaluation evaluation(Visit visit) {
        double objective = 0;
        double violation = 0;
        for (int k = 0; k < visit.segments.length; k++) {
            Segment segment = visit.segments[k];
            if (segment.hasFailed()) {
                return new Evaluation(visit.x, Double.NaN, Double.NaN);
            }
            double[] residuals = weighting.residuals(k, segment);
            double[] misses = weighting.gaps(k, segment, visit.values);
            objective += mesh.problem().loss().total(residuals, residuals.length);
            objective += gaps.areResiduals() ? 0.5 * gapWeight() * gapWeight() * Vectors.dot(misses, misses) : 0;
            violation += segment.stages().defect() + (gaps.areResiduals() ? 0 : Vectors.sumNorm(misses));
        }
        return new Evaluation(visit.x, objective, violation);
    }
}
