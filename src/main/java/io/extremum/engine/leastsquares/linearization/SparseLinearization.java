package io.extremum.engine.leastsquares.linearization;

import io.extremum.engine.convex.ConvexOptions;
import io.extremum.engine.convex.ConvexSolver;
import io.extremum.engine.convex.model.ConvexMethod;
import io.extremum.engine.convex.model.ConvexSolution;
import io.extremum.engine.convex.model.QuadraticProgram;
import io.extremum.engine.leastsquares.descent.Evaluation;
import io.extremum.engine.leastsquares.descent.Linearization;
import io.extremum.engine.leastsquares.descent.Step;
import io.extremum.engine.leastsquares.model.PassInterruptedException;
import io.extremum.engine.leastsquares.residuals.Matrices;
import io.extremum.engine.linalg.SparseMatrix;
import io.extremum.engine.linalg.Triplets;
import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.linalg.dense.DenseKernels;
import io.extremum.engine.linalg.ldl.SparseLdl;
import io.extremum.engine.solve.Budget;
import io.extremum.engine.solve.Status;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A large fit near a point. A free step comes from the augmented system [I, J; Jᵀ, −damping], which a dense row does not
 * fill in; a step that meets bounds or constraints comes from a quadratic program. Both scale the columns to unit length.
 */
record SparseLinearization(
        SparseLinearizer owner,
        Evaluation evaluation,
        double residualNorm,
        double[] residuals,
        SparseMatrix jacobian,
        double[] columnNorms,
        LinearizedConstraints constraints)
        implements Linearization {
    /** Keeps the factorization stable without pivoting; conjugate gradients then take its effect out again. */
    private static final double SHIFT = 1e-11;

    private static final int MOST_CONJUGATE_STEPS = 50;
    private static final double PROGRAM_TOLERANCE = 1e-11;

    @Override
    public double noise() {
        return owner.problem.noise(evaluation.x(), columnNorms, residualNorm());
    }

    @Override
    public double violationNoise() {
        return constraints.noise(evaluation.x(), owner.problem.residuals().accuracy());
    }

    @Override
    public Step step(double damping, double[] scale, double reach) {
        int n = scale.length;
        double[] perUnit = new double[n];
        double[] ridge = new double[n];
        for (int j = 0; j < n; j++) {
            double length = Math.hypot(columnNorms[j], Math.sqrt(damping) * scale[j]);
            perUnit[j] = 1 / (length > 1e-140 ? length : scale[j]);
            ridge[j] = damping * Math.pow(scale[j] * perUnit[j], 2);
        }
        if (constraints.count() == 0) {
            double[] u = freeStep(Matrices.scaleColumns(jacobian, perUnit), ridge);
            double[] target = evaluation.x().clone();
            Arrays.setAll(u, j -> u[j] * perUnit[j]);
            Vectors.addScaled(1, u, target);
            if (Arrays.equals(target, owner.problem.clamp(target))) {
                return describe(u, target, new double[0]);
            }
        }
        return constrainedStep(perUnit, ridge);
    }

    /** Conjugate gradients on the damped normal equations, with the factors as preconditioner. */
    private double[] freeStep(SparseMatrix a, double[] ridge) {
        int m = a.rows();
        int n = a.columns();
        SparseLdl factors = owner.factor(Matrices.augmented(
                a, 1, Arrays.stream(ridge).map(value -> -value - SHIFT).toArray()));
        double[] u = new double[n];
        double[] search = new double[n];
        double[] misfit = residuals.clone();
        double previous = Double.POSITIVE_INFINITY;
        // Below this the gradient is rounding, and following it would drift along directions that the data do not see.
        double enough = Math.pow(0.1 * noise() + 4 * Math.ulp(1.0) / Math.sqrt(SHIFT) * residualNorm(), 2);
        for (int steps = 0; steps < MOST_CONJUGATE_STEPS; steps++) {
            double[] gradient = new double[n];
            Arrays.setAll(gradient, j -> a.columnDot(j, misfit) + ridge[j] * u[j]);
            double[] solution = new double[m + n];
            System.arraycopy(gradient, 0, solution, m, n);
            factors.solve(solution);
            double decrement = -DenseKernels.dot(n, gradient, 0, solution, m);
            if (!(decrement > enough)) {
                break;
            }
            Vectors.scale(decrement / previous, search);
            DenseKernels.addScaled(n, 1, solution, m, search, 0);
            previous = decrement;
            double[] image = new double[m];
            a.addProduct(1, search, image);
            double curvature = Vectors.dot(image, image)
                    + IntStream.range(0, n)
                            .mapToDouble(j -> ridge[j] * search[j] * search[j])
                            .sum();
            double length = -Vectors.dot(gradient, search) / curvature;
            Vectors.addScaled(length, search, u);
            Vectors.addScaled(length, image, misfit);
        }
        return u;
    }

    private Step constrainedStep(double[] perUnit, double[] ridge) {
        int n = ridge.length;
        double[] x = evaluation.x();
        double size = residualNorm() > 0 ? residualNorm() / Math.sqrt(residuals.length) : 1;
        double[] sizes = Vectors.scaled(size, perUnit);
        QuadraticProgram program = program(sizes, size, ridge);
        Budget budget = owner.sweep.budget();
        ConvexSolution solution =
                ConvexSolver.solve(program, new ConvexOptions(ConvexMethod.AUTO, PROGRAM_TOLERANCE), budget.silent());
        PassInterruptedException.throwIfDue(budget);
        double[] target = new double[n];
        double[] direction = new double[n];
        for (int j = 0; j < n; j++) {
            double u = solution.status() == Status.INFEASIBLE ? Double.NaN : solution.x()[j];
            double cost = solution.reducedCosts()[j];
            double lower = owner.problem.lower()[j];
            double upper = owner.problem.upper()[j];
            // An interior point stops just short of its active bounds.
            double inside = Vectors.clamp(x[j] + sizes[j] * u, lower, upper);
            target[j] = u - program.lower()[j] < Math.min(cost, 1e-8)
                    ? lower
                    : program.upper()[j] - u < Math.min(-cost, 1e-8) ? upper : inside;
            direction[j] = target[j] - x[j];
        }
        double[] duals = new double[constraints.count()];
        Arrays.setAll(duals, i -> size * size * solution.rowDuals()[residuals.length + i]);
        return describe(direction, target, duals);
    }

    /** Minimize ½‖w‖² and the damping over (u, w), where d = sizes · u and w = (r + Jd) / size. */
    private QuadraticProgram program(double[] sizes, double size, double[] ridge) {
        int n = sizes.length;
        int m = residuals.length;
        int rows = m + constraints.count();
        Triplets q = new Triplets();
        Triplets a = new Triplets();
        Matrices.append(Matrices.scaleColumns(jacobian, sizes), 1 / size, 0, a);
        Matrices.append(Matrices.scaleColumns(constraints.jacobian(), sizes), 1, m, a);
        double[] lower = Vectors.filled(n + m, Double.NEGATIVE_INFINITY);
        double[] upper = Vectors.filled(n + m, Double.POSITIVE_INFINITY);
        for (int j = 0; j < n; j++) {
            q.add(j, j, ridge[j]);
            lower[j] = (owner.problem.lower()[j] - evaluation.x()[j]) / sizes[j];
            upper[j] = (owner.problem.upper()[j] - evaluation.x()[j]) / sizes[j];
        }
        double[] rowLower = new double[rows];
        double[] rowUpper = new double[rows];
        for (int i = 0; i < m; i++) {
            q.add(n + i, n + i, 1);
            a.add(i, n + i, -1);
            rowLower[i] = rowUpper[i] = -residuals[i] / size;
        }
        for (int i = 0; i < constraints.count(); i++) {
            rowLower[m + i] = constraints.source().lower()[i] - constraints.values()[i];
            rowUpper[m + i] = constraints.source().upper()[i] - constraints.values()[i];
        }
        return new QuadraticProgram(
                false,
                q.toMatrix(n + m, n + m),
                new double[n + m],
                0,
                a.toMatrix(rows, n + m),
                rowLower,
                rowUpper,
                lower,
                upper);
    }

    private Step describe(double[] direction, double[] target, double[] duals) {
        double[] change = new double[residuals.length];
        jacobian.addProduct(1, direction, change);
        return constraints.describe(
                direction, target, Vectors.dot(change, residuals), Vectors.dot(change, change), duals);
    }
}
