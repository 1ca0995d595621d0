package io.extremum.engine.nonlinear.subproblem;

import io.extremum.engine.convex.model.Point;
import io.extremum.engine.convex.model.QuadraticProgram;
import io.extremum.engine.linalg.SparseMatrix;
import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.nonlinear.attempt.Site;
import io.extremum.engine.nonlinear.model.NonlinearProgram;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The quadratic program for a step d from a site: minimize objectiveWeight · ∇fᵀd + ½dᵀHd within the bounds and the
 * linearized rows. A trust region may narrow the bounds, and slack variables with costs of their own may soften the rows.
 */
public final class LocalModel {
    /** A variable r ≥ lower, with the cost slope · r + ½ curvature · r², that is added to a row times its sign. */
    private record Slack(int row, double sign, double lower, double slope, double curvature) {}

    private final Site site;
    private final SparseMatrix hessian;
    private final double objectiveWeight;
    private final List<Slack> slacks = new ArrayList<>();
    private final double[] rowLower;
    private final double[] rowUpper;
    private double[] rows;
    private double radius = Double.POSITIVE_INFINITY;
    private double shift;

    public LocalModel(Site site, SparseMatrix hessian, double objectiveWeight) {
        this.site = site;
        this.hessian = hessian;
        this.objectiveWeight = objectiveWeight;
        rows = site.rows();
        rowLower = site.program().rowLower().clone();
        rowUpper = site.program().rowUpper().clone();
    }

    /** Keeps the step's {@link Site#relativeLength relative length} within the radius. */
    public LocalModel within(double trustRadius) {
        radius = trustRadius;
        return this;
    }

    /** Lets every row be violated, at this price for each unit. */
    public LocalModel elastic(double price) {
        for (int i = 0; i < rows.length; i++) {
            if (Double.isFinite(rowLower[i])) {
                slacks.add(new Slack(i, 1, 0, price, 0));
            }
            if (Double.isFinite(rowUpper[i])) {
                slacks.add(new Slack(i, -1, 0, price, 0));
            }
        }
        return this;
    }

    /** Lets the row exceed [lower, upper] by any r, of either sign, at the cost slope · r + ½ curvature · r². */
    public void soften(int row, double lower, double upper, double slope, double curvature) {
        rowLower[row] = lower;
        rowUpper[row] = upper;
        slacks.add(new Slack(row, -1, Double.NEGATIVE_INFINITY, slope, curvature));
    }

    /** Adds this much to the Hessian's diagonal. */
    public void shiftBy(double amount) {
        shift = amount;
    }

    /**
     * The second-order correction: moves the rows' constant terms so that the model is exact at the trial site, which
     * lets the next solution follow their curvature.
     */
    public void correctFor(Site trial) {
        rows = trial.rows().clone();
        site.jacobian().addProduct(-1, site.stepTo(trial), rows);
    }

    public QuadraticProgram toProgram() {
        NonlinearProgram program = site.program();
        double[] x = site.x();
        int n = x.length;
        int size = n + slacks.size();
        double[] cost = Arrays.copyOf(Vectors.scaled(objectiveWeight, site.gradient()), size);
        double[] lower = new double[size];
        double[] upper = Vectors.filled(size, Double.POSITIVE_INFINITY);
        for (int j = 0; j < n; j++) {
            lower[j] = Math.max(program.lower()[j] - x[j], -reach(j));
            upper[j] = Math.min(program.upper()[j] - x[j], reach(j));
        }
        SparseMatrix q = widened(hessian, size, size);
        SparseMatrix a = slacks.isEmpty() ? site.jacobian() : widened(site.jacobian(), rows.length, size);
        for (int j = 0; shift != 0 && j < n; j++) {
            q.value()[q.position(j, j)] += shift;
        }
        for (int j = n; j < size; j++) {
            Slack slack = slacks.get(j - n);
            cost[j] = slack.slope();
            lower[j] = slack.lower();
            q.index()[q.start()[j]] = j;
            q.value()[q.start()[j]] = slack.curvature();
            a.index()[a.start()[j]] = slack.row();
            a.value()[a.start()[j]] = slack.sign();
        }
        return new QuadraticProgram(false, q, cost, 0, a, lessRows(rowLower), lessRows(rowUpper), lower, upper);
    }

    /** The null step, with the slacks that make it feasible. */
    public double[] nullStep() {
        int n = site.x().length;
        double[] start = new double[n + slacks.size()];
        for (int j = n; j < start.length; j++) {
            Slack slack = slacks.get(j - n);
            int i = slack.row();
            double missing = Vectors.clamp(rows[i], rowLower[i], rowUpper[i]) - rows[i];
            start[j] = Math.max(slack.lower(), slack.sign() * missing);
        }
        return start;
    }

    public Step read(Point solution) {
        NonlinearProgram program = site.program();
        double[] x = site.x();
        double[] direction = Arrays.copyOf(solution.x(), x.length);
        double[] reducedCosts = Arrays.copyOf(solution.reducedCosts(), x.length);
        double curvature = 0;
        for (int j = 0; j < x.length; j++) {
            double bound = reducedCosts[j] > 0 ? program.lower()[j] : program.upper()[j];
            reducedCosts[j] = Math.abs(bound - x[j]) <= reach(j) ? reducedCosts[j] : 0;
            curvature += direction[j] * (hessian.columnDot(j, direction) + shift * direction[j]);
        }
        double[] predicted = rows.clone();
        site.jacobian().addProduct(1, direction, predicted);
        double slope = Vectors.dot(site.gradient(), direction);
        return new Step(direction, solution.rowDuals(), reducedCosts, predicted, slope, curvature);
    }

    private double reach(int variable) {
        return radius * Math.max(1, Math.abs(site.x()[variable]));
    }

    private double[] lessRows(double[] sides) {
        double[] shifted = sides.clone();
        Vectors.addScaled(-1, rows, shifted);
        return shifted;
    }

    /** A copy with further columns of one entry each, still to be filled in. */
    private static SparseMatrix widened(SparseMatrix matrix, int rowCount, int columnCount) {
        if (columnCount == matrix.columns()) {
            return matrix.withValues(matrix.value().clone());
        }
        int[] start = Arrays.copyOf(matrix.start(), columnCount + 1);
        for (int j = matrix.columns(); j < columnCount; j++) {
            start[j + 1] = start[j] + 1;
        }
        int entries = start[columnCount];
        return new SparseMatrix(
                rowCount,
                columnCount,
                start,
                Arrays.copyOf(matrix.index(), entries),
                Arrays.copyOf(matrix.value(), entries));
    }
}
