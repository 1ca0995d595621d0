package io.extremum.engine.leastsquares.residuals;

import io.extremum.engine.leastsquares.model.ResidualModel;
import io.extremum.engine.linalg.dense.DenseCholesky;
import io.extremum.engine.linalg.dense.DenseKernels;
import io.extremum.engine.solve.Budget;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The residuals L⁻¹r of measurements with the covariance LLᵀ, which are independent and of unit variance. */
public final class CorrelatedResiduals extends DerivedResiduals {
    private final double[][] factor;
    private final Sweep sweep;

    private CorrelatedResiduals(ResidualModel source, double[][] factor, double dataNorm) {
        super(source, dataNorm);
        this.factor = factor;
        this.sweep = new Sweep(source, Budget.unlimited());
    }

    /** Empty if the covariance, given row by row, is not positive definite. */
    public static Optional<ResidualModel> of(ResidualModel source, double[] covariance) {
        int m = source.rowCount();
        DenseCholesky cholesky = new DenseCholesky(m);
        if (!cholesky.factor(covariance)) {
            return Optional.empty();
        }
        double[][] factor = new double[m][];
        Arrays.setAll(
                factor,
                i -> IntStream.rangeClosed(0, i)
                        .mapToDouble(k -> cholesky.lower(i, k))
                        .toArray());
        double typicalDeviation = Math.exp(0.5 * cholesky.logDeterminant() / m);
        return Optional.of(new CorrelatedResiduals(source, factor, source.dataNorm() / typicalDeviation));
    }

    private static void substitute(double[][] factor, double[] values, int count) {
        for (int i = 0; i < count; i++) {
            values[i] = (values[i] - DenseKernels.dot(i, factor[i], 0, values, 0)) / factor[i][i];
        }
    }

    @Override
    public int rowCount() {
        return factor.length;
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
        sweep.runInOrder(residuals, (all, space, part) -> {
            int first = source.blockStart(part);
            int rows = (jacobian == null ? space.evaluate(part, x) : space.differentiate(part, x)).rows();
            System.arraycopy(space.residuals(), 0, all, first, rows);
            for (int j = 0; jacobian != null && j < jacobian.length; j++) {
                System.arraycopy(space.jacobian()[j], 0, jacobian[j], first, rows);
            }
        });
        substitute(factor, residuals, rowCount());
        for (int j = 0; jacobian != null && j < jacobian.length; j++) {
            substitute(factor, jacobian[j], rowCount());
        }
    }

    @Override
    public ResidualModel fork() {
        return new CorrelatedResiduals(source.fork(), factor, dataNorm());
    }
}
