package io.extremum.engine.leastsquares.residuals;

import io.extremum.engine.leastsquares.model.Loss;
import io.extremum.engine.leastsquares.model.ResidualModel;
import org.jspecify.annotations.Nullable;

/** One worker's model and its scratch space for a block of rows. */
public final class Block {
    private final ResidualModel model;
    private final double[] residuals;
    private double @Nullable [][] jacobian;
    private @Nullable Block twin;
    private int rows;

    Block(ResidualModel model, int capacity) {
        this.model = model;
        this.residuals = new double[capacity];
    }

    public Block evaluate(int block, double[] x) {
        rows = model.blockSize(block);
        model.evaluate(block, x, residuals, null);
        return this;
    }

    public Block differentiate(int block, double[] x) {
        rows = model.blockSize(block);
        model.evaluate(block, x, residuals, jacobian());
        return this;
    }

    /** Multiplies each row by the root of its weight, so that Jᵀr is the gradient of the loss. */
    public void reweigh(Loss loss) {
        if (loss.isSquared()) {
            return;
        }
        double[][] columns = jacobian();
        for (int i = 0; i < rows; i++) {
            double root = Math.sqrt(loss.weight(residuals[i]));
            residuals[i] *= root;
            for (double[] column : columns) {
                column[i] *= root;
            }
        }
    }

    public int rows() {
        return rows;
    }

    public double[] residuals() {
        return residuals;
    }

    /** By columns. */
    public double[][] jacobian() {
        if (jacobian == null) {
            jacobian = new double[model.parameterCount()][residuals.length];
        }
        return jacobian;
    }

    /** Space for the same rows at a second point. */
    public Block twin() {
        if (twin == null) {
            twin = new Block(model, residuals.length);
        }
        return twin;
    }
}
