package io.extremum.engine.control.realtime.qp;

import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.solve.Budget;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/** Changes the Hessians of a program that is not strictly convex. That changes the steps, but not where they end. */
final class Convexifier {
    /** The damping of a control without a cost of its own, as a share of its largest curvature. */
    private static final double OF_CURVATURE = 1e-7;

    /** Under a linear cost, the damping lets a control move by about its size over this. */
    private static final double OF_SLOPE = 1e-2;

    private final HorizonQp qp;
    private final DMatrixRMaj scaled;
    private final EigenDecomposition_F64<DMatrixRMaj> eigen;

    Convexifier(HorizonQp qp) {
        this.qp = qp;
        scaled = new DMatrixRMaj(qp.width, qp.width);
        eigen = DecompositionFactory_DDRM.eig(qp.width, true, true);
    }

    /** Gives each negative eigenvalue of each interval's Hessian, in units of the sizes, the opposite sign. */
    void mirror(Budget budget) {
        for (int k = 0; k < qp.count && !budget.isInterrupted(); k++) {
            mirror(qp.intervals[k].hessian);
        }
        double slope = qp.steepestSlope();
        for (int j = 0; j < qp.controls; j++) {
            addToDiagonal(j, OF_SLOPE * slope / qp.count / (qp.sizes[j] * qp.sizes[j]));
        }
    }

    /** For Hessians that are only semidefinite. */
    void damp(double[] peaks) {
        for (int j = 0; j < qp.controls; j++) {
            addToDiagonal(j, peaks[j] > 0 ? OF_CURVATURE * peaks[j] : 1 / (qp.sizes[j] * qp.sizes[j]));
        }
    }

    private void addToDiagonal(int control, double value) {
        for (int k = 0; k < qp.count; k++) {
            qp.intervals[k].hessian[control * qp.width + control] += value;
        }
    }

    private void mirror(double[] hessian) {
        int width = qp.width;
        double[] sizes = qp.sizes;
        for (int i = 0; i < width; i++) {
            for (int j = i; j < width; j++) {
                scaled.set(i, j, hessian[i * width + j] * sizes[i] * sizes[j]);
                scaled.set(j, i, scaled.get(i, j));
            }
        }
        if (Vectors.maxNorm(scaled.data) == 0 || !eigen.decompose(scaled)) {
            return;
        }
        for (int e = 0; e < width; e++) {
            double value = eigen.getEigenvalue(e).real;
            DMatrixRMaj vector = eigen.getEigenVector(e);
            for (int i = 0; i < width && value < 0 && vector != null; i++) {
                for (int j = i; j < width; j++) {
                    hessian[i * width + j] -= 2 * value * vector.get(i) * vector.get(j) / (sizes[i] * sizes[j]);
                }
            }
        }
    }
}
