package io.extremum.engine.control.condensing;

import io.extremum.engine.control.program.StagedProgram;
import io.extremum.engine.linalg.SparseMatrix;
import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.nonlinear.model.NonlinearPoint;
import io.extremum.engine.nonlinear.model.NonlinearProgram;
import io.extremum.engine.solve.Budget;
import java.util.Arrays;
import java.util.Optional;

/** A shooting program whose states are not unknowns, but are simulated from the controls and parameters at every point. */
public final class SingleShootingProgram implements NonlinearProgram {
    private final StagedProgram full;
    private final Budget budget;
    private final Elimination elimination;
    private final CondensedRows rows;
    private final SparseMatrix hessianPattern;
    private final double[] lower;
    private final double[] upper;
    private final double[] rowLower;
    private final double[] rowUpper;

    /** All variables at the last point. */
    private final double[] x;

    private final double[] step;
    private final double[] product;
    private final double[] byRow;
    private final double[] fullJacobian;
    private final SparseMatrix fullHessian;
    private boolean isSimulated;

    public SingleShootingProgram(StagedProgram full, Budget budget) {
        this.full = full;
        this.budget = budget;
        elimination = new Elimination(full.jacobianPattern(), full.definitions());
        rows = new CondensedRows(elimination, full, budget);
        hessianPattern = SparseMatrix.upperTriangle(elimination.free.length);
        lower = elimination.ofFree(full.lower());
        upper = elimination.ofFree(full.upper());
        rowLower = rows.pick(full.rowLower(), full.lower());
        rowUpper = rows.pick(full.rowUpper(), full.upper());
        x = full.start().clone();
        step = new double[x.length];
        product = new double[x.length];
        byRow = new double[full.rowCount()];
        fullJacobian = new double[full.jacobianPattern().entryCount()];
        fullHessian = full.hessianPattern()
                .withValues(new double[full.hessianPattern().entryCount()]);
    }

    /** A solution in the user's sense, as one of the full program. */
    public NonlinearPoint expand(NonlinearPoint solution) {
        linearize(solution.x());
        full.gradient(x, product);
        Vectors.scale(full.isMaximization() ? -1 : 1, product);
        return rows.withMultipliers(x.clone(), product, solution.rowDuals());
    }

    @Override
    public double[] start() {
        return elimination.ofFree(full.start());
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
        return rows.pattern;
    }

    @Override
    public SparseMatrix hessianPattern() {
        return hessianPattern;
    }

    @Override
    public double objective(double[] point) {
        simulate(point);
        return Vectors.isFinite(x) ? full.objective(x) : Double.NaN;
    }

    @Override
    public void constraints(double[] point, double[] values) {
        simulate(point);
        full.constraints(x, byRow);
        Vectors.copy(rows.pick(byRow, x), values);
    }

    @Override
    public void gradient(double[] point, double[] gradient) {
        linearize(point);
        full.gradient(x, product);
        elimination.reduce(product, byRow);
        Vectors.copy(elimination.ofFree(product), gradient);
    }

    @Override
    public void jacobian(double[] point, double[] values) {
        linearize(point);
        for (int k = 0; k < lower.length && rows.count() > 0; k++) {
            elimination.column(k, step);
            rows.writeColumn(k, step, values);
        }
    }

    /** Zᵀ H Z, where the defining rows get the multipliers that make the Lagrangian stationary in the states. */
    @Override
    public void hessian(double[] point, double objectiveWeight, double[] rowWeights, double[] values) {
        linearize(point);
        full.gradient(x, product);
        Vectors.scale(-objectiveWeight, product);
        full.hessian(
                x, objectiveWeight, rows.withMultipliers(x, product, rowWeights).rowDuals(), fullHessian.value());
        for (int k = 0; k < lower.length && !budget.isInterrupted(); k++) {
            elimination.column(k, step);
            Arrays.fill(product, 0);
            fullHessian.addSymmetricProduct(1, step, product);
            elimination.reduce(product, byRow);
            for (int i = 0; i <= k; i++) {
                values[hessianPattern.start()[k] + i] = product[elimination.free[i]];
            }
        }
    }

    @Override
    public boolean isMaximization() {
        return full.isMaximization();
    }

    @Override
    public Optional<String> explainFailure(double[] point) {
        simulate(point);
        return full.explainFailure(x);
    }

    @Override
    public NonlinearProgram fork() {
        return new SingleShootingProgram(full.fork(), budget);
    }

    private void simulate(double[] point) {
        for (int k = 0; k < lower.length; k++) {
            isSimulated &= x[elimination.free[k]] == point[k];
            x[elimination.free[k]] = point[k];
        }
        if (!isSimulated) {
            full.complete(elimination.definitions, x);
            isSimulated = true;
        }
    }

    private void linearize(double[] point) {
        simulate(point);
        full.jacobian(x, fullJacobian);
        elimination.linearize(fullJacobian);
    }
}
