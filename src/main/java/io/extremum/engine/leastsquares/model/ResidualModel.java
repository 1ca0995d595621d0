package io.extremum.engine.leastsquares.model;

import io.extremum.engine.linalg.SparseMatrix;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The residuals r(x) of a fit, already divided by their standard deviations, served a block of rows at a time so that
 * the whole Jacobian is never stored. An evaluation that fails gives NaN or an infinity and never throws. One instance
 * serves one thread.
 */
public interface ResidualModel {
    /** A block of this many rows and a few columns stays in the processor's cache. */
    int BLOCK_ROWS = 256;

    int parameterCount();

    int rowCount();

    default int blockCount() {
        return (rowCount() + BLOCK_ROWS - 1) / BLOCK_ROWS;
    }

    /** The block's first row; for {@code blockCount()}, the number of rows. */
    default int blockStart(int block) {
        return Math.min(block * BLOCK_ROWS, rowCount());
    }

    default int blockSize(int block) {
        return blockStart(block + 1) - blockStart(block);
    }

    /** Writes the block's residuals from index 0 and, if asked, every derivative as {@code jacobian[parameter][row]}. */
    void evaluate(int block, double[] x, double[] residuals, double @Nullable [][] jacobian);

    /** The same model with scratch space of its own, for another thread. */
    ResidualModel fork();

    /** Whether every residual is known to be affine in x. */
    default boolean isLinear() {
        return false;
    }

    /** Parameters in which the residuals are jointly affine while the others are held. */
    default int[] linearParameters() {
        return new int[0];
    }

    /** The norm of the weighted measurements, which sets the size of rounding errors; 0 if there are none. */
    default double dataNorm() {
        return 0;
    }

    /** The relative error of an evaluation. A model that integrates or iterates has more than rounding. */
    default double accuracy() {
        return Math.ulp(1.0);
    }

    /** The whole Jacobian, always in the same pattern, if the model knows that pattern. */
    default Optional<SparseMatrix> sparseJacobian(double[] x) {
        return Optional.empty();
    }

    /** Names the row and the operation that make a residual or a derivative at x not finite. */
    default Optional<String> explainFailure(double[] x) {
        return Optional.empty();
    }
}
