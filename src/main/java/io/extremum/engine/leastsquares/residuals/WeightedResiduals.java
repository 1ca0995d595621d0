package io.extremum.engine.leastsquares.residuals;

import io.extremum.engine.leastsquares.model.ResidualModel;
import io.extremum.engine.linalg.SparseMatrix;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The last rows of another model, each multiplied by a factor of its own. */
public final class WeightedResiduals extends DerivedResiduals {
    private final double[] factors;
    private final int skippedRows;
    private final int skippedBlocks;
    private @Nullable Block partial;

    /** Keeps as many of the last rows as there are factors. The norm is that of the measurements once weighted. */
    public WeightedResiduals(ResidualModel source, double[] factors, double dataNorm) {
        super(source, dataNorm);
        this.factors = factors;
        skippedRows = source.rowCount() - factors.length;
        int block = 0;
        while (block < source.blockCount() && source.blockStart(block + 1) <= skippedRows) {
            block++;
        }
        skippedBlocks = block;
    }

    @Override
    public int rowCount() {
        return factors.length;
    }

    @Override
    public int blockCount() {
        return source.blockCount() - skippedBlocks;
    }

    @Override
    public int blockStart(int block) {
        return Math.max(0, source.blockStart(block + skippedBlocks) - skippedRows);
    }

    @Override
    public void evaluate(int block, double[] x, double[] residuals, double @Nullable [][] jacobian) {
        int sourceBlock = block + skippedBlocks;
        int offset = source.blockSize(sourceBlock) - blockSize(block);
        double[] values = residuals;
        double[][] columns = jacobian;
        if (offset == 0) {
            source.evaluate(sourceBlock, x, residuals, jacobian);
        } else {
            if (partial == null) {
                partial = new Block(source, source.blockSize(sourceBlock));
            }
            values = partial.differentiate(sourceBlock, x).residuals();
            columns = partial.jacobian();
        }
        weigh(block, values, offset, residuals);
        for (int j = 0; jacobian != null && columns != null && j < jacobian.length; j++) {
            weigh(block, columns[j], offset, jacobian[j]);
        }
    }

    private void weigh(int block, double[] from, int offset, double[] to) {
        int first = blockStart(block);
        for (int i = 0, rows = blockSize(block); i < rows; i++) {
            to[i] = factors[first + i] * from[offset + i];
        }
    }

    @Override
    public Optional<SparseMatrix> sparseJacobian(double[] x) {
        if (skippedRows > 0) {
            return Optional.empty();
        }
        return source.sparseJacobian(x).map(plain -> {
            double[] values = new double[plain.entryCount()];
            Arrays.setAll(values, p -> factors[plain.index()[p]] * plain.value()[p]);
            return plain.withValues(values);
        });
    }

    @Override
    public ResidualModel fork() {
        return new WeightedResiduals(source.fork(), factors, dataNorm());
    }
}
