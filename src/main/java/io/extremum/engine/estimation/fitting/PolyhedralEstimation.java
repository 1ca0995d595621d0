package io.extremum.engine.estimation.fitting;

import io.extremum.engine.estimation.fitting.grid.PathCuts;
import io.extremum.engine.estimation.fitting.model.Accuracy;
import io.extremum.engine.estimation.fitting.model.Assessment;
import io.extremum.engine.estimation.fitting.model.Course;
import io.extremum.engine.estimation.fitting.model.Estimate;
import io.extremum.engine.estimation.fitting.model.EstimationMethod;
import io.extremum.engine.estimation.fitting.model.EstimationOptions;
import io.extremum.engine.estimation.fitting.model.EstimationProblem;
import io.extremum.engine.estimation.fitting.model.EstimationSolution;
import io.extremum.engine.estimation.fitting.model.Evidence;
import io.extremum.engine.estimation.fitting.model.Unknown;
import io.extremum.engine.estimation.fitting.shooting.Mesh;
import io.extremum.engine.estimation.fitting.shooting.Pass;
import io.extremum.engine.estimation.fitting.shooting.Programs;
import io.extremum.engine.estimation.fitting.shooting.Segment;
import io.extremum.engine.estimation.fitting.shooting.ShotResiduals;
import io.extremum.engine.leastsquares.LeastSquaresSolver;
import io.extremum.engine.leastsquares.model.FitMethod;
import io.extremum.engine.leastsquares.model.FitOptions;
import io.extremum.engine.leastsquares.model.FitProblem;
import io.extremum.engine.leastsquares.model.FitSolution;
import io.extremum.engine.leastsquares.model.Information;
import io.extremum.engine.leastsquares.model.Loss;
import io.extremum.engine.leastsquares.model.LossKind;
import io.extremum.engine.solve.Budget;
import io.extremum.engine.solve.Status;
import java.util.Arrays;
import java.util.List;

/**
 * Fits under the absolute or the maximum loss, which have no gradient where it matters. From the estimate under a smooth loss,
 * single shooting makes the fit a plain one for the epigraph method and its check.
 */
final class PolyhedralEstimation {
    private static final EstimationMethod METHOD = EstimationMethod.SINGLE_SHOOTING;

    /** The absolute loss is first rounded off over this share of a typical measurement. */
    private static final double ROUNDED_SHARE = 0.02;

    private PolyhedralEstimation() {}

    /** The problem must have no ties. */
    static EstimationSolution solve(
            EstimationProblem problem, Programs programs, EstimationOptions options, Budget budget) {
        double typical = problem.dataNorm() / Math.sqrt(problem.measurementCount());
        Loss smooth = problem.loss().kind() == LossKind.ABSOLUTE
                ? new Loss(LossKind.SOFT_L1, ROUNDED_SHARE * typical)
                : Loss.SQUARED;
        EstimationSolution nearby = new Search(problem.withLoss(smooth), programs, options, budget.silent()).solve();
        if (Double.isNaN(nearby.objective())) {
            return EstimationSolution.unevaluated(problem, METHOD, nearby.status(), nearby.message());
        }
        List<Course> courses = nearby.estimate().courses().stream()
                .map(course ->
                        new Course(Arrays.copyOf(course.times(), 1), Arrays.copyOf(course.nodes(), 1), course.peaks()))
                .toList();
        List<Unknown> unknowns = problem.unknowns();
        double[] start = Arrays.copyOf(nearby.estimate().unknowns(), unknowns.size());
        Mesh mesh = new Mesh(problem, new Estimate(start, courses), false, budget);
        Accuracy accuracy = Accuracy.toMeet(options.tolerance()).tightened();
        FitProblem plain = FitProblem.of(new ShotResiduals(mesh, programs, accuracy, budget), start)
                .withLoss(problem.loss())
                .withBounds(
                        unknowns.stream().mapToDouble(Unknown::lower).toArray(),
                        unknowns.stream().mapToDouble(Unknown::upper).toArray());
        FitSolution fit = LeastSquaresSolver.solve(
                plain,
                new FitOptions(FitMethod.EPIGRAPH, options.tolerance(), 1, options.seed(), 1, FitOptions.NO_WINDOW),
                budget);
        Segment[] segments = budget.isInterrupted()
                ? new Segment[0]
                : new Pass(mesh, programs, accuracy, 1, budget).at(fit.x(), false);
        Estimate estimate = mesh.estimateAt(fit.x(), segments);
        Information information = fit.isSolved() ? fit.information() : null;
        boolean[] held = information == null ? new boolean[start.length] : information.held();
        Assessment assessment =
                new Assessment(fit.objective(), fit.residuals(), held, new double[start.length], new double[0][], 0);
        EstimationSolution solution = new EstimationSolution(
                problem,
                METHOD,
                fit.status(),
                fit.message(),
                estimate,
                accuracy,
                fit.objective(),
                assessment,
                information == null ? null : new Evidence(information, 0));
        return fit.isSolved()
                        && PathCuts.of(problem, programs, estimate, accuracy, options.tolerance(), budget)
                                .isPresent()
                ? solution.withStatus(
                        Status.NUMERICAL_FAILURE,
                        "the best fit leaves the bounds of a state, which this loss cannot enforce; use 'huber' with a small 'lossScale'")
                : solution;
    }
}
