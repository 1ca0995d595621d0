package io.extremum.engine.leastsquares.residuals;

import io.extremum.engine.leastsquares.model.FitConstraints;
import io.extremum.engine.leastsquares.model.FitProblem;
import io.extremum.engine.leastsquares.model.ResidualModel;
import io.extremum.engine.linalg.SparseMatrix;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The amounts by which a point breaks the constraints, as residuals. Their least squares restore feasibility. */
public final class ViolationResiduals implements ResidualModel {
    private final FitConstraints constraints;
    private final double[] weights;
    private final int parameterCount;

    public ViolationResiduals(FitProblem problem, double[] x) {
        constraints = problem.constraints();
        weights = weightsAt(problem, x);
        parameterCount = x.length;
    }

    /** For each constraint, the inverse of the size of its terms near x, which frees its violation of units. */
    public static double[] weightsAt(FitProblem problem, double[] x) {
        FitConstraints constraints = problem.constraints();
        double[] values = constraints.values(x);
        double[] sizes = new double[values.length];
        SparseMatrix gradients = constraints.jacobian(x);
        for (int j = 0; j < x.length; j++) {
            for (int p = gradients.start()[j]; p < gradients.start()[j + 1]; p++) {
                sizes[gradients.index()[p]] += Math.abs(gradients.value()[p]) * problem.typicalSize(j, x);
            }
        }
        for (int i = 0; i < sizes.length; i++) {
            double size = sizes[i] + Math.abs(constraints.excess(i, values[i]));
            sizes[i] = size > 0 ? 1 / size : 1;
        }
        return sizes;
    }

    @Override
    public int parameterCount() {
        return parameterCount;
    }

    @Override
    public int rowCount() {
        return weights.length;
    }

    @Override
    public int blockCount() {
        return 1;
    }

    @Override
    public int blockStart(int block) {
        return block * rowCount();
    }

    @Override
    public void evaluate(int block, double[] x, double[] residuals, double @Nullable [][] jacobian) {
        double[] values = constraints.values(x);
        for (int i = 0; i < values.length; i++) {
            residuals[i] = weights[i] * constraints.excess(i, values[i]);
        }
        if (jacobian != null) {
            Matrices.scatter(gradients(x, values).transpose(), 0, values.length, jacobian);
        }
    }

    @Override
    public Optional<SparseMatrix> sparseJacobian(double[] x) {
        return Optional.of(gradients(x, constraints.values(x)));
    }

    private SparseMatrix gradients(double[] x, double[] values) {
        SparseMatrix gradients = constraints.jacobian(x);
        for (int p = 0; p < gradients.entryCount(); p++) {
            int i = gradients.index()[p];
            boolean slack = values[i] > constraints.lower()[i]
                    && values[i] < constraints.upper()[i];
            gradients.value()[p] *= slack ? 0 : weights[i];
        }
        return gradients;
    }

    /** A single block is never shared between threads. */
    @Override
    public ResidualModel fork() {
        return this;
    }
}
