package io.extremum.engine.design.information;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** The logarithm of a criterion near an information matrix M, to second order: its {@link Shape} at C = Kᵀ M⁻¹ K. */
public final class Expansion {
    private final Shape shape;
    private final DMatrixRMaj inverse;
    private final DMatrixRMaj reach;
    private final DMatrixRMaj prices;
    private final Slope slope;

    /** {@code reach} is M⁻¹ K. */
    Expansion(Shape shape, DMatrixRMaj inverse, DMatrixRMaj reach, double offset, int layers) {
        this.shape = shape;
        this.inverse = inverse;
        this.reach = CommonOps_DDRM.mult(reach, shape.turn(), null);
        DMatrixRMaj weighted = this.reach.copy();
        CommonOps_DDRM.multCols(weighted, shape.weights());
        prices = CommonOps_DDRM.multTransB(weighted, this.reach, null);
        double[] padded = Arrays.copyOf(prices.data, layers * prices.getNumElements());
        slope = new Slope(offset + shape.value(), padded, offset + shape.floor());
    }

    public Slope slope() {
        return slope;
    }

    /** The Hessian times a symmetric change of M, shaped like a sum of {@link Information}. */
    public double[] bend(double[] change) {
        int rank = inverse.numRows;
        DMatrixRMaj delta = DMatrixRMaj.wrap(rank, rank, change);
        DMatrixRMaj pushed = CommonOps_DDRM.mult(delta, reach, null);
        DMatrixRMaj fall = weightFall(CommonOps_DDRM.multTransA(reach, pushed, null));
        DMatrixRMaj bent = CommonOps_DDRM.multTransB(CommonOps_DDRM.mult(reach, fall, null), reach, null);
        DMatrixRMaj half = CommonOps_DDRM.mult(CommonOps_DDRM.mult(inverse, delta, null), prices, null);
        double[] result = new double[slope.prices().length];
        for (int i = 0; i < rank; i++) {
            for (int j = 0; j < rank; j++) {
                result[i * rank + j] = bent.get(i, j) + half.get(i, j) + half.get(j, i);
            }
        }
        return result;
    }

    /** By how much the gradient by C falls when C falls by this; it is overwritten. */
    private DMatrixRMaj weightFall(DMatrixRMaj fall) {
        double[] weights = shape.weights();
        double sensed = 0;
        for (int k = 0; k < weights.length; k++) {
            sensed += shape.sense()[k] * fall.get(k, k);
        }
        for (int i = 0; i < weights.length; i++) {
            for (int j = 0; j < weights.length; j++) {
                double coupled = shape.coupling() * weights[i] * weights[j] * fall.get(i, j);
                fall.set(i, j, i == j ? coupled - shape.pull()[i] * sensed : shape.isDiagonal() ? 0 : coupled);
            }
        }
        return fall;
    }
}
