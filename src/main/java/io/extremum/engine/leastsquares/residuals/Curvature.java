package io.extremum.engine.leastsquares.residuals;

import io.extremum.engine.leastsquares.model.FitConstraints;
import io.extremum.engine.leastsquares.model.FitPoint;
import io.extremum.engine.leastsquares.model.FitProblem;
import io.extremum.engine.leastsquares.model.Loss;
import io.extremum.engine.linalg.SparseMatrix;
import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.linalg.dense.DenseKernels;
import java.util.Arrays;

/** The second derivatives that Gauss-Newton leaves out, by forward differences of the exact first derivatives. */
public final class Curvature {
    /** The factor on the Hessian of one residual. */
    @FunctionalInterface
    public interface RowFactor {
        double of(int row, double residual);
    }

    private Curvature() {}

    /**
     * The Hessian of the Lagrangian less JᵀWJ, where W holds the weights of the loss.
     *
     * @param reach for each parameter, the change that would move the residuals by their own size; may be infinite
     */
    public static double[][] ofLagrangian(FitProblem problem, Sweep sweep, FitPoint point, double[] reach) {
        Loss loss = problem.loss();
        double[][] sum = of(problem, sweep, point, reach, (row, r) -> loss.weight(r) * r);
        if (!loss.isSquared()) {
            addCurvatureOfLoss(sweep, loss, point.x(), sum);
        }
        return sum;
    }

    /** Σ factorᵢ ∇²rᵢ − Σ dualₖ ∇²cₖ. */
    public static double[][] of(FitProblem problem, Sweep sweep, FitPoint point, double[] reach, RowFactor factor) {
        double[] x = point.x();
        int n = x.length;
        double[][] shifted = new double[n][];
        Arrays.setAll(shifted, j -> shift(problem, x, j, reach[j]));
        double[] changes =
                problem.residuals().isLinear() ? new double[n * n] : gradientChanges(sweep, x, shifted, factor);
        if (!problem.constraints().isLinear()) {
            subtractConstraintChanges(problem.constraints(), point, shifted, changes);
        }
        double[][] sum = new double[n][n];
        for (int j = 0; j < n; j++) {
            double step = shifted[j][j] - x[j];
            for (int k = 0; k < n && step != 0; k++) {
                double half = 0.5 * changes[j * n + k] / step;
                sum[j][k] += half;
                sum[k][j] += half;
            }
        }
        return sum;
    }

    private static double[] shift(FitProblem problem, double[] x, int j, double reach) {
        double size = problem.typicalSize(j, x);
        double share = Math.pow(problem.residuals().accuracy(), 0.4);
        double step = Math.max(share * (reach < size && reach > 0 ? reach : size), 1e-3 * share * Math.abs(x[j]));
        boolean upward = problem.upper()[j] - x[j] >= Math.min(step, x[j] - problem.lower()[j]);
        double[] shifted = x.clone();
        shifted[j] = Vectors.clamp(x[j] + (upward ? step : -step), problem.lower()[j], problem.upper()[j]);
        return shifted;
    }

    private static double[] gradientChanges(Sweep sweep, double[] x, double[][] shifted, RowFactor factor) {
        int n = x.length;
        return sweep.sum(n * n, (changes, space, block) -> {
            int rows = space.differentiate(block, x).rows();
            double[] factors = space.residuals();
            int first = sweep.model().blockStart(block);
            for (int i = 0; i < rows; i++) {
                factors[i] = factor.of(first + i, factors[i]);
            }
            for (int j = 0; j < n; j++) {
                double[][] moved = space.twin().differentiate(block, shifted[j]).jacobian();
                for (int k = 0; k < n; k++) {
                    DenseKernels.addScaled(rows, -1, space.jacobian()[k], 0, moved[k], 0);
                    changes[j * n + k] += DenseKernels.dot(rows, moved[k], 0, factors, 0);
                }
            }
        });
    }

    private static void subtractConstraintChanges(
            FitConstraints constraints, FitPoint point, double[][] shifted, double[] changes) {
        int n = shifted.length;
        SparseMatrix here = constraints.jacobian(point.x());
        for (int j = 0; j < n; j++) {
            SparseMatrix moved = constraints.jacobian(shifted[j]);
            Vectors.addScaled(-1, here.value(), moved.value());
            for (int k = 0; k < n; k++) {
                changes[j * n + k] -= moved.columnDot(k, point.duals());
            }
        }
    }

    private static void addCurvatureOfLoss(Sweep sweep, Loss loss, double[] x, double[][] sum) {
        int n = x.length;
        double[] products = sweep.sum(n * n, (tally, space, block) -> {
            int rows = space.differentiate(block, x).rows();
            double[] factors = space.residuals();
            double[] scaled = space.twin().residuals();
            for (int i = 0; i < rows; i++) {
                factors[i] = loss.curvature(factors[i]) - loss.weight(factors[i]);
            }
            for (int j = 0; j < n; j++) {
                double[] column = space.jacobian()[j];
                for (int i = 0; i < rows; i++) {
                    scaled[i] = factors[i] * column[i];
                }
                for (int k = 0; k < n; k++) {
                    tally[j * n + k] += DenseKernels.dot(rows, scaled, 0, space.jacobian()[k], 0);
                }
            }
        });
        for (int j = 0; j < n; j++) {
            DenseKernels.addScaled(n, 1, products, j * n, sum[j], 0);
        }
    }
}
