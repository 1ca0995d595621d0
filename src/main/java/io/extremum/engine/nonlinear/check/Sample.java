package io.extremum.engine.nonlinear.check;

import io.extremum.engine.linalg.SparseMatrix;
import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.nonlinear.model.NonlinearProgram;

/** A program's first derivatives at one point. */
record Sample(double[] x, double[] gradient, SparseMatrix jacobian) {

    static Sample at(NonlinearProgram program, double[] x) {
        SparseMatrix pattern = program.jacobianPattern();
        Sample sample = new Sample(x, new double[x.length], pattern.withValues(new double[pattern.entryCount()]));
        program.gradient(x, sample.gradient);
        program.jacobian(x, sample.jacobian.value());
        return sample;
    }

    /**
     * The derivatives at x moved by up to {@code share · size[j]} in each coordinate, within the bounds. The direction
     * is irregular, so that it lies in no null space by accident, and differs with {@code draw}.
     */
    static Sample near(NonlinearProgram program, double[] x, double[] size, double share, int draw) {
        double[] lower = program.lower();
        double[] upper = program.upper();
        double[] moved = new double[x.length];
        for (int j = 0; j < x.length; j++) {
            long bits = (j + 1 + (long) draw * x.length) * 0x9E3779B97F4A7C15L;
            bits = (bits ^ (bits >>> 31)) * 0xBF58476D1CE4E5B9L;
            double unit = bits * 0x1p-64;
            double move = share * size[j] * (unit + Math.copySign(0.5, unit));
            boolean fits = x[j] + move > lower[j] && x[j] + move < upper[j];
            moved[j] = Vectors.clamp(fits ? x[j] + move : x[j] - move, lower[j], upper[j]);
        }
        return at(program, moved);
    }

    /** Σᵢ |Jᵢⱼ yᵢ|. */
    double pullOn(int column, double[] rowDuals) {
        double sum = 0;
        for (int p = jacobian.start()[column]; p < jacobian.start()[column + 1]; p++) {
            double dual = rowDuals[jacobian.index()[p]];
            sum += dual == 0 ? 0 : Math.abs(jacobian.value()[p] * dual);
        }
        return sum;
    }

    /** Σᵢ Jᵢⱼ yᵢ, to which a row without a multiplier adds nothing even if its slope is infinite. */
    double netPullOn(int column, double[] rowDuals) {
        double sum = 0;
        for (int p = jacobian.start()[column]; p < jacobian.start()[column + 1]; p++) {
            double dual = rowDuals[jacobian.index()[p]];
            sum += dual == 0 ? 0 : jacobian.value()[p] * dual;
        }
        return sum;
    }

    /** Σⱼ |Jᵢⱼ| size[j] for each row, over the finite terms. */
    double[] rowSizes(double[] size) {
        double[] sums = new double[jacobian.rows()];
        for (int j = 0; j < size.length; j++) {
            for (int p = jacobian.start()[j]; p < jacobian.start()[j + 1]; p++) {
                sums[jacobian.index()[p]] += finiteSize(jacobian.value()[p] * size[j]);
            }
        }
        return sums;
    }

    /** maxⱼ |∂f/∂xⱼ| size[j], over the finite terms. */
    double objectiveSize(double[] size) {
        double largest = 0;
        for (int j = 0; j < size.length; j++) {
            largest = Math.max(largest, finiteSize(gradient[j] * size[j]));
        }
        return largest;
    }

    static double finiteSize(double value) {
        return Double.isFinite(value) ? Math.abs(value) : 0;
    }
}
