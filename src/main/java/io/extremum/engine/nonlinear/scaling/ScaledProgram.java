package io.extremum.engine.nonlinear.scaling;

import io.extremum.engine.linalg.SparseMatrix;
import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.nonlinear.model.KktSolver;
import io.extremum.engine.nonlinear.model.NonlinearPoint;
import io.extremum.engine.nonlinear.model.NonlinearProgram;
import io.extremum.engine.nonlinear.model.Summands;
import io.extremum.engine.solve.Budget;
import java.util.Optional;

/**
 * A program in other {@link Scales units}, with the same indices and patterns. Derivatives with respect to a fixed
 * variable are 0 here, even where the original's are not finite, so a method only has to leave such a variable alone.
 */
public final class ScaledProgram implements NonlinearProgram {
    private final NonlinearProgram original;
    private final Scales scales;
    private final double[] lower;
    private final double[] upper;
    private final double[] rowLower;
    private final double[] rowUpper;
    /** What a derivative with respect to each variable is multiplied by: its unit, or 0 if it is fixed. */
    private final double[] columns;

    private final boolean keepsColumns;
    private final boolean keepsRows;
    private final double[] originalX;
    private final double[] originalWeights;

    public ScaledProgram(NonlinearProgram original, Scales scales) {
        this.original = original;
        this.scales = scales;
        lower = over(original.lower(), scales.variables());
        upper = over(original.upper(), scales.variables());
        rowLower = times(original.rowLower(), scales.rows());
        rowUpper = times(original.rowUpper(), scales.rows());
        columns = new double[lower.length];
        for (int j = 0; j < columns.length; j++) {
            columns[j] = lower[j] == upper[j] ? 0 : scales.variables()[j];
        }
        keepsColumns = areOnes(columns);
        keepsRows = areOnes(scales.rows());
        originalX = new double[lower.length];
        originalWeights = new double[rowLower.length];
    }

    public Scales scales() {
        return scales;
    }

    /** A point of the original in these units. */
    public NonlinearPoint scale(NonlinearPoint point) {
        return new NonlinearPoint(
                over(point.x(), scales.variables()),
                Vectors.scaled(scales.objective(), over(point.rowDuals(), scales.rows())),
                Vectors.scaled(scales.objective(), times(point.reducedCosts(), columns)));
    }

    /** A point in the original's units, with the reduced costs of the fixed variables worked out. */
    public NonlinearPoint unscale(NonlinearPoint point) {
        double[] x = times(point.x(), scales.variables());
        double[] rowDuals = Vectors.scaled(1 / scales.objective(), times(point.rowDuals(), scales.rows()));
        double[] reducedCosts = Vectors.scaled(1 / scales.objective(), over(point.reducedCosts(), scales.variables()));
        if (!keepsColumns) {
            SparseMatrix pattern = original.jacobianPattern();
            SparseMatrix jacobian = pattern.withValues(new double[pattern.entryCount()]);
            double[] gradient = new double[x.length];
            original.gradient(x, gradient);
            original.jacobian(x, jacobian.value());
            for (int j = 0; j < x.length; j++) {
                if (columns[j] == 0) {
                    reducedCosts[j] = gradient[j] - jacobian.columnDot(j, rowDuals);
                }
            }
        }
        return new NonlinearPoint(x, rowDuals, reducedCosts);
    }

    @Override
    public double[] start() {
        return over(original.start(), scales.variables());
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
        return original.jacobianPattern();
    }

    @Override
    public SparseMatrix hessianPattern() {
        return original.hessianPattern();
    }

    @Override
    public double objective(double[] x) {
        return scales.objective() * original.objective(inOriginalUnits(x));
    }

    @Override
    public void gradient(double[] x, double[] gradient) {
        original.gradient(inOriginalUnits(x), gradient);
        for (int j = 0; j < columns.length; j++) {
            gradient[j] = product(scales.objective() * columns[j], gradient[j]);
        }
    }

    @Override
    public void constraints(double[] x, double[] values) {
        original.constraints(inOriginalUnits(x), values);
        for (int i = 0; i < rowLower.length; i++) {
            values[i] *= scales.rows()[i];
        }
    }

    @Override
    public void jacobian(double[] x, double[] values) {
        original.jacobian(inOriginalUnits(x), values);
        if (!keepsColumns || !keepsRows) {
            scaleEntries(original.jacobianPattern(), scales.rows(), values);
        }
    }

    @Override
    public void hessian(double[] x, double objectiveWeight, double[] rowWeights, double[] values) {
        for (int i = 0; i < originalWeights.length; i++) {
            originalWeights[i] = rowWeights[i] * scales.rows()[i];
        }
        original.hessian(inOriginalUnits(x), objectiveWeight * scales.objective(), originalWeights, values);
        if (!keepsColumns) {
            scaleEntries(original.hessianPattern(), columns, values);
        }
    }

    @Override
    public boolean hasHessian() {
        return original.hasHessian();
    }

    @Override
    public boolean isMaximization() {
        return original.isMaximization();
    }

    @Override
    public boolean isConvex() {
        return original.isConvex();
    }

    @Override
    public boolean isLinearRow(int row) {
        return original.isLinearRow(row);
    }

    @Override
    public Optional<String> explainFailure(double[] x) {
        return original.explainFailure(inOriginalUnits(x));
    }

    @Override
    public Optional<KktSolver> structuredKktSolver(Budget budget) {
        return original.structuredKktSolver(budget);
    }

    @Override
    public Optional<Summands> summands() {
        return original.summands()
                .map(parts -> new Summands(parts.variables(), (x, objectiveWeight, rowWeights) -> {
                    double[][] gradients = parts.gradients()
                            .at(
                                    inOriginalUnits(x),
                                    objectiveWeight * scales.objective(),
                                    times(rowWeights, scales.rows()));
                    for (int k = 0; k < gradients.length; k++) {
                        int[] variables = parts.variables()[k];
                        for (int j = 0; j < variables.length; j++) {
                            gradients[k][j] = product(columns[variables[j]], gradients[k][j]);
                        }
                    }
                    return gradients;
                }));
    }

    @Override
    public ScaledProgram fork() {
        return new ScaledProgram(original.fork(), scales);
    }

    private double[] inOriginalUnits(double[] x) {
        if (keepsColumns) {
            return x;
        }
        for (int j = 0; j < originalX.length; j++) {
            originalX[j] = x[j] * scales.variables()[j];
        }
        return originalX;
    }

    private void scaleEntries(SparseMatrix pattern, double[] rowFactors, double[] values) {
        int[] start = pattern.start();
        int[] index = pattern.index();
        for (int j = 0; j < columns.length; j++) {
            for (int p = start[j]; p < start[j + 1]; p++) {
                values[p] = product(rowFactors[index[p]] * columns[j], values[p]);
            }
        }
    }

    private static double product(double factor, double derivative) {
        return factor == 0 ? 0 : factor * derivative;
    }

    private static boolean areOnes(double[] factors) {
        for (double factor : factors) {
            if (factor != 1) {
                return false;
            }
        }
        return true;
    }

    private static double[] times(double[] values, double[] factors) {
        double[] result = new double[values.length];
        for (int k = 0; k < result.length; k++) {
            result[k] = product(factors[k], values[k]);
        }
        return result;
    }

    private static double[] over(double[] values, double[] divisors) {
        double[] result = new double[values.length];
        for (int k = 0; k < result.length; k++) {
            result[k] = values[k] / divisors[k];
        }
        return result;
    }
}
