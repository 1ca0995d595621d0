package io.extremum.engine.design.search;

import io.extremum.engine.design.model.Run;
import io.extremum.engine.linalg.SparseMatrix;
import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.nonlinear.model.NonlinearProgram;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The settings of several runs, and perhaps their weights, as one nonlinear program. The variables are each run's free
 * settings, in units of their lengths, and then the weights; the rows are each run's constraints, and then the allowance.
 */
final class PlanProgram implements NonlinearProgram {
    private final @Nullable PlanObjective objective;
    private final PlanLayout layout;

    /** Without an objective, any plan that keeps the constraints will do. */
    PlanProgram(@Nullable PlanObjective objective, PlanLayout layout) {
        this.objective = objective;
        this.layout = layout;
    }

    @Override
    public double[] start() {
        return layout.start;
    }

    @Override
    public double[] lower() {
        return layout.variables.lower();
    }

    @Override
    public double[] upper() {
        return layout.variables.upper();
    }

    @Override
    public double[] rowLower() {
        return layout.rows.lower();
    }

    @Override
    public double[] rowUpper() {
        return layout.rows.upper();
    }

    @Override
    public SparseMatrix jacobianPattern() {
        return layout.pattern;
    }

    @Override
    public SparseMatrix hessianPattern() {
        return SparseMatrix.zero(variableCount(), variableCount());
    }

    @Override
    public boolean hasHessian() {
        return false;
    }

    @Override
    public void hessian(double[] x, double objectiveWeight, double[] rowWeights, double[] values) {
        throw new UnsupportedOperationException("a plan's Hessian is approximated");
    }

    @Override
    public boolean isLinearRow(int row) {
        return row >= layout.firstRow[layout.runCount()];
    }

    @Override
    public double objective(double[] x) {
        return objective == null ? 0 : objective.value(x);
    }

    @Override
    public void gradient(double[] x, double[] gradient) {
        Arrays.fill(gradient, 0);
        if (objective != null && !objective.differentiate(x, gradient)) {
            Arrays.fill(gradient, Double.NaN);
        }
    }

    @Override
    public void constraints(double[] x, double[] values) {
        Vectors.copy(layout.rowOffsets, values);
        layout.pattern.addProduct(1, x, values);
        for (int r = 0; r < layout.runCount(); r++) {
            double[] own = new double[layout.firstRow[r + 1] - layout.firstRow[r]];
            Run run = layout.run(r, x);
            if (own.length > 0 && !run.experiment().constrain(run.settings(), own, null)) {
                Arrays.fill(own, Double.NaN);
            }
            System.arraycopy(own, 0, values, layout.firstRow[r], own.length);
        }
    }

    @Override
    public void jacobian(double[] x, double[] values) {
        Vectors.copy(layout.pattern.value(), values);
        for (int r = 0; r < layout.runCount(); r++) {
            int count = layout.firstRow[r + 1] - layout.firstRow[r];
            Run run = layout.run(r, x);
            int width = run.settings().length;
            double[] own = new double[count * width];
            if (count > 0 && !run.experiment().constrain(run.settings(), new double[count], own)) {
                Arrays.fill(own, Double.NaN);
            }
            for (int f = 0; f < layout.free[r].length; f++) {
                int setting = layout.free[r][f];
                int first = layout.pattern.start()[layout.firstSetting[r] + f];
                for (int i = 0; i < count; i++) {
                    values[first + i] = own[i * width + setting] * layout.lengths[r][setting];
                }
            }
        }
    }

    @Override
    public NonlinearProgram fork() {
        throw new UnsupportedOperationException("a plan's experiments serve one thread");
    }
}
