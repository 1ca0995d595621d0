package io.extremum.engine.leastsquares.direct;

import io.extremum.engine.convex.model.QuadraticProgram;
import io.extremum.engine.leastsquares.model.FitConstraints;
import io.extremum.engine.leastsquares.model.FitPoint;
import io.extremum.engine.leastsquares.model.FitProblem;
import io.extremum.engine.leastsquares.model.LossKind;
import io.extremum.engine.leastsquares.residuals.Curvature;
import io.extremum.engine.leastsquares.residuals.Matrices;
import io.extremum.engine.leastsquares.residuals.Sweep;
import io.extremum.engine.linalg.SparseMatrix;
import io.extremum.engine.linalg.Triplets;
import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.nonlinear.model.NonlinearProgram;
import io.extremum.engine.solve.Budget;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A fit with a polyhedral loss as a smooth program: minimize Σ(p + q) with r = p − q and p, q ≥ 0, or minimize t with
 * −t ≤ r ≤ t. Its first variables are the parameters' distances from a centre, scaled so that a unit of each moves the
 * residuals by about their size there.
 */
final class EpigraphProgram implements NonlinearProgram {
    /** The Hessian comes from a pass for each parameter. */
    private static final int MOST_CURVED_PARAMETERS = 100;

    private final FitProblem problem;
    private final Sweep sweep;
    private final double[] centre;
    private final boolean absolute;
    private final int n;
    private final int m;
    private final int residualRows;
    private final double size;
    private final double[] sizes;
    private final double[] start;
    private final double[] lower;
    private final double[] upper;
    private final double[] rowLower;
    private final double[] rowUpper;
    private final SparseMatrix pattern;

    EpigraphProgram(FitProblem problem, double[] centre, Budget budget) {
        this.problem = problem;
        this.centre = centre;
        sweep = new Sweep(problem.residuals(), budget);
        absolute = problem.loss().kind() == LossKind.ABSOLUTE;
        double[] residuals = sweep.residuals(centre);
        n = centre.length;
        m = residuals.length;
        budget.admit(400L * m, "the program for this loss");
        residualRows = absolute ? m : 2 * m;
        size = Vectors.sumNorm(residuals) > 0 ? Vectors.sumNorm(residuals) / m : 1;
        double[] norms = Matrices.columnNorms(sweep.jacobian(centre));
        sizes = new double[n];
        Arrays.setAll(sizes, j -> norms[j] > 1e-140 ? size * Math.sqrt(m) / norms[j] : problem.typicalSize(j, centre));
        start = new double[n + (absolute ? 2 * m : 1)];
        lower = new double[start.length];
        upper = Vectors.filled(start.length, Double.POSITIVE_INFINITY);
        for (int j = 0; j < n; j++) {
            lower[j] = (problem.lower()[j] - centre[j]) / sizes[j];
            upper[j] = (problem.upper()[j] - centre[j]) / sizes[j];
        }
        FitConstraints constraints = problem.constraints();
        rowLower = new double[residualRows + constraints.count()];
        rowUpper = new double[rowLower.length];
        System.arraycopy(constraints.lower(), 0, rowLower, residualRows, constraints.count());
        System.arraycopy(constraints.upper(), 0, rowUpper, residualRows, constraints.count());
        for (int i = 0; i < m; i++) {
            if (absolute) {
                start[n + (residuals[i] > 0 ? i : m + i)] = Math.abs(residuals[i]) / size;
            } else {
                start[n] = Math.max(start[n], Math.abs(residuals[i]) / size);
                rowLower[i] = Double.NEGATIVE_INFINITY;
                rowUpper[m + i] = Double.POSITIVE_INFINITY;
            }
        }
        pattern = jacobianAt(centre);
    }

    /** The same program, if the fit is linear. */
    QuadraticProgram asLinearProgram() {
        double[] origin = new double[start.length];
        double[] costs = new double[start.length];
        double[] values = new double[rowLower.length];
        gradient(origin, costs);
        constraints(origin, values);
        double[] low = rowLower.clone();
        double[] high = rowUpper.clone();
        Vectors.addScaled(-1, values, low);
        Vectors.addScaled(-1, values, high);
        return new QuadraticProgram(
                false, SparseMatrix.zero(costs.length, costs.length), costs, 0, pattern, low, high, lower, upper);
    }

    /** The fit's objective for a unit of this program's. */
    double size() {
        return size;
    }

    double[] parameters(double[] v) {
        double[] x = new double[n];
        Arrays.setAll(
                x,
                j -> v[j] <= lower[j]
                        ? problem.lower()[j]
                        : v[j] >= upper[j] ? problem.upper()[j] : centre[j] + sizes[j] * v[j]);
        return problem.clamp(x);
    }

    /** The duals of the fit's own constraints. */
    double[] constraintDuals(double[] rowDuals) {
        return Vectors.scaled(size, Arrays.copyOfRange(rowDuals, residualRows, rowDuals.length));
    }

    /** The rate of change of the fit's objective with each residual. */
    double[] slopes(double[] rowDuals) {
        return IntStream.range(0, m)
                .mapToDouble(i -> -rowDuals[i] - (absolute ? 0 : rowDuals[m + i]))
                .toArray();
    }

    @Override
    public double[] start() {
        return start;
    }

    @Override
    public double[] lower() {
        return lower;
    }

    @Override
    public double[] upper() {
        return upper;
    }

    @Override
    public double[] rowLower() {
        return rowLower;
    }

    @Override
    public double[] rowUpper() {
        return rowUpper;
    }

    @Override
    public SparseMatrix jacobianPattern() {
        return pattern;
    }

    @Override
    public boolean hasHessian() {
        return n <= MOST_CURVED_PARAMETERS;
    }

    @Override
    public SparseMatrix hessianPattern() {
        Triplets entries = new Triplets();
        for (int j = 0; j < n; j++) {
            for (int k = 0; k <= j; k++) {
                entries.add(k, j, 1);
            }
        }
        return entries.toMatrix(start.length, start.length);
    }

    @Override
    public double objective(double[] v) {
        return Arrays.stream(v, n, v.length).sum();
    }

    @Override
    public void gradient(double[] v, double[] gradient) {
        Arrays.setAll(gradient, k -> k < n ? 0 : 1);
    }

    @Override
    public void constraints(double[] v, double[] values) {
        double[] x = parameters(v);
        double[] residuals = sweep.residuals(x);
        for (int i = 0; i < m; i++) {
            values[i] = residuals[i] / size - (absolute ? v[n + i] - v[n + m + i] : v[n]);
            if (!absolute) {
                values[m + i] = residuals[i] / size + v[n];
            }
        }
        System.arraycopy(problem.constraints().values(x), 0, values, residualRows, values.length - residualRows);
    }

    @Override
    public void jacobian(double[] v, double[] values) {
        Vectors.copy(jacobianAt(parameters(v)).value(), values);
    }

    private SparseMatrix jacobianAt(double[] x) {
        Triplets entries = new Triplets();
        SparseMatrix scaled = Matrices.scaleColumns(sweep.jacobian(x), sizes);
        for (int first = 0; first < residualRows; first += m) {
            Matrices.append(scaled, 1 / size, first, entries);
        }
        Matrices.append(Matrices.scaleColumns(problem.constraints().jacobian(x), sizes), 1, residualRows, entries);
        for (int i = 0; i < m; i++) {
            entries.add(i, absolute ? n + i : n, -1);
            entries.add(absolute ? i : m + i, absolute ? n + m + i : n, 1);
        }
        return entries.toMatrix(rowLower.length, start.length);
    }

    @Override
    public void hessian(double[] v, double objectiveWeight, double[] rowWeights, double[] values) {
        double[] slopes = slopes(rowWeights);
        FitPoint point = new FitPoint(parameters(v), Vectors.scaled(-1 / size, constraintDuals(rowWeights)));
        double[] reach = Vectors.filled(n, Double.POSITIVE_INFINITY);
        double[][] sum = Curvature.of(problem, sweep, point, reach, (row, residual) -> -slopes[row] / size);
        for (int j = 0, at = 0; j < n; j++) {
            for (int k = 0; k <= j; k++) {
                values[at++] = sizes[j] * sum[j][k] * sizes[k];
            }
        }
    }

    /** The fit's constraints cannot be shared between threads, so this program is solved from one start only. */
    @Override
    public NonlinearProgram fork() {
        return new EpigraphProgram(problem.withResiduals(problem.residuals().fork()), centre, sweep.budget());
    }
}
