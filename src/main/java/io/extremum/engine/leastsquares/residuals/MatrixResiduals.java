package io.extremum.engine.leastsquares.residuals;

import io.extremum.engine.leastsquares.model.ResidualModel;
import io.extremum.engine.linalg.SparseMatrix;
import io.extremum.engine.linalg.Vectors;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The residuals Ax − b. */
public final class MatrixResiduals implements ResidualModel {
    private final SparseMatrix a;
    private final SparseMatrix byRows;
    private final double[] b;
    private final double dataNorm;

    public MatrixResiduals(SparseMatrix a, double[] b) {
        this.a = a;
        this.byRows = a.transpose();
        this.b = b;
        this.dataNorm = Vectors.norm(b);
    }

    @Override
    public int parameterCount() {
        return a.columns();
    }

    @Override
    public int rowCount() {
        return b.length;
    }

    @Override
    public void evaluate(int block, double[] x, double[] residuals, double @Nullable [][] jacobian) {
        int first = blockStart(block);
        int rows = blockSize(block);
        for (int i = 0; i < rows; i++) {
            residuals[i] = byRows.columnDot(first + i, x) - b[first + i];
        }
        if (jacobian != null) {
            Matrices.scatter(byRows, first, rows, jacobian);
        }
    }

    @Override
    public ResidualModel fork() {
        return this;
    }

    @Override
    public boolean isLinear() {
        return true;
    }

    @Override
    public double dataNorm() {
        return dataNorm;
    }

    @Override
    public Optional<SparseMatrix> sparseJacobian(double[] x) {
        return Optional.of(a);
    }
}
