package io.extremum.engine.design.information;

import io.extremum.engine.design.model.Aim;
import io.extremum.engine.design.model.Criterion;
import io.extremum.engine.linalg.Vectors;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.ejml.interfaces.decomposition.QRDecomposition;

/**
 * The logarithm f of the criterion, taken as a variance, as a function of a sum of {@link Information}. It is convex,
 * unless the robust term is added. One instance serves one thread.
 */
public final class Objective {
    /** The robust term of E and M has no meaning at a tie, so it is that of the criterion smoothed by this much. */
    public static final double ROBUST_SMOOTHING = 1e-3;

    /** Keeps singular sums comparable, so that a search can leave them or, with nuisance parameters, end at one. */
    private static final double RIDGE = 1e-12;

    private static final double RELATIVE_RIDGE = 1e-14;

    /** Rounds the cone of the robust term at its tip. */
    private static final double TIP = 1e-9;

    private final Aim aim;
    private final int rank;
    private final int size;
    private final DMatrixRMaj interest;
    private final double offset;
    private final DMatrixRMaj factor;
    private final DMatrixRMaj root;
    private final DMatrixRMaj covariance;
    private final CholeskyDecompositionInner_DDRM cholesky = new CholeskyDecompositionInner_DDRM(true);
    private final EigenDecomposition_F64<DMatrixRMaj> eigenvalues = DecompositionFactory_DDRM.eig(false, true);

    /** The basis must determine every parameter of interest. */
    public Objective(Basis basis) {
        aim = basis.aim();
        rank = basis.rank();
        size = aim.interest().length;
        factor = new DMatrixRMaj(rank, rank);
        root = new DMatrixRMaj(rank, size);
        covariance = new DMatrixRMaj(size, size);
        if (aim.criterion() == Criterion.D) {
            // With K = Q R the determinant splits, and all bad conditioning goes into a constant.
            QRDecomposition<DMatrixRMaj> qr = DecompositionFactory_DDRM.qr();
            qr.decompose(basis.interest());
            interest = qr.getQ(null, true);
            offset = 2 * logDiagonal(qr.getR(null, true)) / size;
        } else {
            interest = basis.interest();
            double largest = CommonOps_DDRM.elementMaxAbs(interest);
            CommonOps_DDRM.divide(interest, largest);
            offset = 2 * Math.log(largest);
        }
    }

    public Aim aim() {
        return aim;
    }

    /** Without smoothing; infinite if the sum is not positive semidefinite. */
    public double value(double[] sum) {
        if (!aim.isRobust()) {
            return nominal(sum);
        }
        return expand(sum, ROBUST_SMOOTHING)
                .map(local -> nominal(sum) + robustTerm(robustLength(drifts(local, sum))))
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** As {@link #value}, without the robust term. It allocates nothing. */
    public double nominal(double[] sum) {
        if (!factorize(sum)) {
            return Double.POSITIVE_INFINITY;
        }
        if (aim.criterion() == Criterion.D && size == rank) {
            return offset - 2 * logDiagonal(factor) / size;
        }
        findCovariance();
        double value = switch (aim.criterion()) {
            case A -> Math.log(CommonOps_DDRM.trace(covariance) / size);
            case D -> cholesky.decompose(covariance) ? 2 * logDiagonal(covariance) / size : Double.NaN;
            case E -> Math.log(largestEigenvalue());
            case M -> Math.log(CommonOps_DDRM.elementMaxAbs(covariance));
        };
        return Double.isFinite(value) ? offset + value : Double.POSITIVE_INFINITY;
    }

    /** The value and the gradient, with the ties of E and M smoothed over a relative width of {@code smoothing}. */
    public Optional<Slope> slope(double[] sum, double smoothing) {
        return aim.isRobust()
                ? expand(sum, Math.max(smoothing, ROBUST_SMOOTHING)).map(local -> robustSlope(local, sum))
                : expand(sum, smoothing).map(Expansion::slope);
    }

    /** The criterion without the robust term, to second order. */
    public Optional<Expansion> expand(double[] sum, double smoothing) {
        if (!factorize(sum)) {
            return Optional.empty();
        }
        findCovariance();
        DMatrixRMaj inverseFactor = factor.copy();
        TriangularSolver_DDRM.invertLower(inverseFactor.data, rank);
        DMatrixRMaj inverse = CommonOps_DDRM.multTransA(inverseFactor, inverseFactor, null);
        DMatrixRMaj reach = CommonOps_DDRM.multTransA(inverseFactor, root, null);
        return Shape.of(aim.criterion(), covariance, smoothing)
                .map(shape -> new Expansion(shape, inverse, reach, offset, aim.layers()));
    }

    /**
     * Φ + γ √(gᵀ Σ g) is Φ (1 + power · ‖d‖), where d holds the derivatives of f along the axes of the spread. As each
     * is ⟨∇f, Mₖ⟩, its gradient by M takes the Hessian of f.
     */
    private Slope robustSlope(Expansion local, double[] sum) {
        double[] drifts = drifts(local, sum);
        double length = robustLength(drifts);
        double outer = 1 / ((1 + aim.criterion().power() * length) * length);
        int area = rank * rank;
        double[] nominalPrices = local.slope().prices();
        double[] prices = nominalPrices.clone();
        double[] change = new double[area];
        for (int k = 0; k < drifts.length; k++) {
            for (int at = 0; at < area; at++) {
                change[at] += outer * drifts[k] * sum[(k + 1) * area + at];
                prices[(k + 1) * area + at] = outer * drifts[k] * nominalPrices[at];
            }
        }
        Vectors.addScaled(-1, local.bend(change), prices);
        return new Slope(local.slope().value() + robustTerm(length), prices, Double.NEGATIVE_INFINITY);
    }

    private double[] drifts(Expansion local, double[] sum) {
        int area = rank * rank;
        double[] drifts = new double[aim.spread().length];
        for (int at = 0; at < drifts.length * area; at++) {
            drifts[at / area] -= local.slope().prices()[at % area] * sum[area + at];
        }
        return drifts;
    }

    private static double robustLength(double[] drifts) {
        return Math.hypot(Vectors.norm(drifts), TIP);
    }

    private double robustTerm(double length) {
        double power = aim.criterion().power();
        return Math.log1p(power * length) / power;
    }

    private boolean factorize(double[] sum) {
        System.arraycopy(sum, 0, factor.data, 0, rank * rank);
        for (int at = 0; at < rank * rank; at += rank + 1) {
            factor.data[at] += RIDGE + RELATIVE_RIDGE * sum[at];
        }
        return Vectors.isFinite(factor.data) && cholesky.decompose(factor);
    }

    /** With M = L Lᵀ: the root L⁻¹ K, and C as its square. */
    private void findCovariance() {
        root.setTo(interest);
        TriangularSolver_DDRM.solveL(factor.data, root.data, rank, size);
        CommonOps_DDRM.multInner(root, covariance);
    }

    private double largestEigenvalue() {
        double largest = eigenvalues.decompose(covariance) ? 0 : Double.NaN;
        for (int i = 0; i < size && !Double.isNaN(largest); i++) {
            largest = Math.max(largest, eigenvalues.getEigenvalue(i).real);
        }
        return largest;
    }

    private static double logDiagonal(DMatrixRMaj triangle) {
        double sum = 0;
        for (int i = 0; i < triangle.numCols; i++) {
            sum += Math.log(Math.abs(triangle.get(i, i)));
        }
        return sum;
    }
}
