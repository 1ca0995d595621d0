package io.extremum.engine.leastsquares.check;

import io.extremum.engine.leastsquares.model.FitProblem;
import io.extremum.engine.leastsquares.model.Loss;
import io.extremum.engine.leastsquares.model.ResidualModel;
import io.extremum.engine.leastsquares.residuals.Matrices;
import io.extremum.engine.leastsquares.residuals.Sweep;
import io.extremum.engine.leastsquares.residuals.WeightedRows;
import io.extremum.engine.linalg.SparseMatrix;
import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.linalg.dense.DenseKernels;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.QRDecomposition;

/**
 * A fit evaluated afresh at a point. Rows carry the weights of the loss.
 *
 * @param factor F with FᵀF = JᵀJ, sparse and tall or dense and square
 */
record Measurement(
        double objective, double residualNorm, double[] gradient, double[] columnNorms, SparseMatrix factor) {

    boolean isFinite() {
        return Double.isFinite(objective) && Vectors.isFinite(gradient) && Vectors.isFinite(columnNorms);
    }

    static Measurement sparse(FitProblem problem, Sweep sweep, double[] x) {
        WeightedRows rows = WeightedRows.at(x, sweep, problem.loss());
        double[] gradient = new double[x.length];
        rows.jacobian().addTransposedProduct(1, rows.residuals(), gradient);
        return of(rows.objective(), Vectors.norm(rows.residuals()), gradient, rows.jacobian());
    }

    static Measurement dense(FitProblem problem, Sweep sweep, double[] x) {
        Loss loss = problem.loss();
        int n = x.length;
        List<Pile> piles = sweep.run(() -> new Pile(n, sweep.model().rowCount()), (pile, space, block) -> {
            int rows = space.differentiate(block, x).rows();
            double[] residuals = space.residuals();
            pile.objective = loss.combine(pile.objective, loss.total(residuals, rows));
            space.reweigh(loss);
            pile.square += DenseKernels.dot(rows, residuals, 0, residuals, 0);
            for (int j = 0; j < n; j++) {
                pile.gradient[j] += DenseKernels.dot(rows, space.jacobian()[j], 0, residuals, 0);
            }
            pile.add(space.jacobian(), rows);
        });
        Pile all = piles.get(0);
        for (Pile pile : piles.subList(1, piles.size())) {
            all.objective = loss.combine(all.objective, pile.objective);
            all.square += pile.square;
            Vectors.addScaled(1, pile.gradient, all.gradient);
            all.add(CommonOps_DDRM.transpose(pile.triangle(), null).get2DData(), n);
        }
        return of(
                all.objective,
                Math.sqrt(all.square),
                all.gradient,
                SparseMatrix.ofRows(n, all.triangle().get2DData()));
    }

    private static Measurement of(double objective, double residualNorm, double[] gradient, SparseMatrix factor) {
        return new Measurement(objective, residualNorm, gradient, Matrices.columnNorms(factor), factor);
    }

    /** Rows that are compressed to a triangle by the library's QR whenever they fill their space. */
    private static final class Pile {
        final double[] gradient;
        double objective;
        double square;
        private final int n;
        private final int capacity;
        private final DMatrixRMaj rows;
        private final QRDecomposition<DMatrixRMaj> qr = DecompositionFactory_DDRM.qr();
        private int count;

        Pile(int n, int rowsInAll) {
            this.n = n;
            gradient = new double[n];
            capacity = n + Math.min(Math.max(rowsInAll, 1), Math.max(ResidualModel.BLOCK_ROWS, 3 * n));
            rows = new DMatrixRMaj(capacity, n);
        }

        void add(double[][] columns, int height) {
            for (int i = 0; i < height; i++) {
                if (count == capacity) {
                    triangle();
                }
                for (int j = 0; j < n; j++) {
                    rows.data[count * n + j] = columns[j][i];
                }
                count++;
            }
        }

        DMatrixRMaj triangle() {
            Arrays.fill(rows.data, count * n, capacity * n, 0);
            qr.decompose(rows);
            DMatrixRMaj triangle = qr.getR(null, true);
            System.arraycopy(triangle.data, 0, rows.data, 0, n * n);
            count = n;
            return triangle;
        }
    }
}
