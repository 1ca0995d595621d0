package io.extremum.engine.design.information;

import io.extremum.engine.design.model.Aim;
import io.extremum.engine.design.model.Weighted;
import io.extremum.engine.linalg.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;

/**
 * Coordinates for the parameters in which given rows have the identity as their information. They keep later
 * information matrices well conditioned, and leave out the directions that those rows cannot see.
 */
public final class Basis {
    /** A parameter with a larger squared share in the unseen directions is not determined. */
    private static final double UNSEEN_SHARE = 1e-10;

    private final Aim aim;
    private final double[] columnSizes;
    private final boolean[] isDetermined;
    private final DMatrixRMaj axes;

    /**
     * @param threshold singular values below this share of the largest count as 0, once the columns have equal sizes
     * @param leastSizes by parameter, the size that its column is taken to have at least
     */
    public Basis(Aim aim, List<Weighted> measurements, double threshold, double[] leastSizes) {
        this.aim = aim;
        int n = aim.parameterCount();
        DMatrixRMaj stacked = stack(aim, measurements);
        columnSizes = leastSizes.clone();
        for (int at = 0; at < stacked.getNumElements(); at++) {
            columnSizes[at % n] = Math.max(columnSizes[at % n], Math.abs(stacked.data[at]));
        }
        double[] divisors =
                Arrays.stream(columnSizes).map(size -> size > 0 ? size : 1).toArray();
        CommonOps_DDRM.divideCols(stacked, divisors);
        SingularValueDecomposition_F64<DMatrixRMaj> svd = DecompositionFactory_DDRM.svd(false, true, true);
        if (!svd.decompose(stacked)) {
            throw new IllegalStateException("the singular values of finite rows did not converge");
        }
        double[] singular = Arrays.copyOf(svd.getSingularValues(), n);
        double least = threshold * Vectors.maxNorm(singular);
        int[] seen = IntStream.range(0, n).filter(k -> singular[k] > least).toArray();
        DMatrixRMaj v = svd.getV(null, false);
        axes = new DMatrixRMaj(n, seen.length);
        isDetermined = new boolean[n];
        for (int j = 0; j < n; j++) {
            double unseen = 1;
            for (int k = 0; k < seen.length; k++) {
                unseen -= v.get(j, seen[k]) * v.get(j, seen[k]);
                axes.set(j, k, v.get(j, seen[k]) / (divisors[j] * singular[seen[k]]));
            }
            isDetermined[j] = unseen < UNSEEN_SHARE;
        }
    }

    public Basis(Aim aim, List<Weighted> measurements, double threshold) {
        this(aim, measurements, threshold, new double[aim.parameterCount()]);
    }

    private Basis(Aim aim, Basis same) {
        this.aim = aim;
        columnSizes = same.columnSizes;
        isDetermined = same.isDetermined;
        axes = same.axes;
    }

    /** The same coordinates for an aim that differs in its spread. */
    public Basis forAim(Aim other) {
        return new Basis(other, this);
    }

    /** The first layers of the rows, times the roots of their weights, over enough zeros to make a tall matrix. */
    private static DMatrixRMaj stack(Aim aim, List<Weighted> measurements) {
        int n = aim.parameterCount();
        int count = measurements.stream()
                .mapToInt(each -> each.rows().length / aim.width())
                .sum();
        DMatrixRMaj stacked = new DMatrixRMaj(Math.max(count, n), n);
        int at = 0;
        for (Weighted measurement : measurements) {
            double root = Math.sqrt(measurement.weight());
            for (int from = 0; from < measurement.rows().length; from += aim.width()) {
                for (int j = 0; j < n; j++) {
                    stacked.data[at++] = root * measurement.rows()[from + j];
                }
            }
        }
        return stacked;
    }

    public Aim aim() {
        return aim;
    }

    public int rank() {
        return axes.numCols;
    }

    public double[] columnSizes() {
        return columnSizes;
    }

    public int[] undeterminedOfInterest() {
        return Arrays.stream(aim.interest())
                .filter(j -> !isDetermined[j])
                .sorted()
                .toArray();
    }

    /** The rows in these coordinates: each layer has {@link #rank} entries. */
    public double[] rotate(double[] rows) {
        DMatrixRMaj layers = DMatrixRMaj.wrap(rows.length / axes.numRows, axes.numRows, rows);
        return CommonOps_DDRM.mult(layers, axes, null).data;
    }

    /** Turns a gradient by rotated rows into one by the rows themselves. */
    public double[] rotateBack(double[] gradient) {
        DMatrixRMaj layers = DMatrixRMaj.wrap(gradient.length / rank(), rank(), gradient);
        return CommonOps_DDRM.multTransB(layers, axes, null).data;
    }

    /** K, such that the covariance of the parameters of interest is Kᵀ M⁻¹ K. */
    DMatrixRMaj interest() {
        int[] all = IntStream.range(0, rank()).toArray();
        int[] interest = aim.interest();
        return CommonOps_DDRM.transpose(
                CommonOps_DDRM.extract(axes, interest, interest.length, all, all.length, null), null);
    }

    /** What the rows that made this basis give, in the parameters' own units. */
    double[][] covariance() {
        int n = aim.parameterCount();
        double[][] covariance = new double[n][n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                double sum = 0;
                for (int k = 0; k < rank(); k++) {
                    sum += axes.get(i, k) * axes.get(j, k);
                }
                double unit = aim.isRelative() ? aim.values()[i] * aim.values()[j] : 1;
                covariance[i][j] = isDetermined[i] && isDetermined[j] ? sum * unit : Double.NaN;
            }
        }
        return covariance;
    }
}
