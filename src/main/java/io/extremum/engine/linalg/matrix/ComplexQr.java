package io.extremum.engine.linalg.matrix;

import io.extremum.engine.solve.Budget;
import java.util.Arrays;
import org.ejml.dense.row.decomposition.hessenberg.HessenbergSimilarDecomposition_DDRM;

/** The shifted QR iteration that takes a real matrix M to Vᴴ T V, with V unitary and T upper triangular. */
final class ComplexQr {
    private static final int MOST_SWEEPS_PER_VALUE = 300;
    private static final double ROUNDING = Math.ulp(1.0);

    final double[][] re;
    final double[][] im;
    final double[][] basisRe;
    final double[][] basisIm;

    private final int order;
    private final double[] cosine;
    private final double[] sineRe;
    private final double[] sineIm;

    /** T is not finite if the iteration fails or is interrupted. */
    ComplexQr(Dense matrix, Budget budget) {
        order = matrix.rows();
        Dense hessenberg = matrix;
        Dense basis = Dense.identity(order);
        if (order > 2 && matrix.isFinite()) {
            HessenbergSimilarDecomposition_DDRM reduction = new HessenbergSimilarDecomposition_DDRM(order);
            reduction.decompose(matrix.view().copy());
            hessenberg = new Dense(order, order, reduction.getH(null).data);
            basis = new Dense(order, order, reduction.getQ(null).data).transposed();
        }
        re = hessenberg.toRows();
        im = new double[order][order];
        basisRe = basis.toRows();
        basisIm = new double[order][order];
        cosine = new double[order];
        sineRe = new double[order];
        sineIm = new double[order];
        if (!matrix.isFinite() || !iterate(matrix.maxNorm(), budget)) {
            Arrays.stream(re).forEach(row -> Arrays.fill(row, Double.NaN));
        }
    }

    Complex get(int row, int column) {
        return new Complex(re[row][column], im[row][column]);
    }

    /** Exchanges the eigenvalues k and k + 1, by the rotation that turns the second's eigenvector into the first axis. */
    void swap(int k) {
        findRotation(k, get(k, k + 1), get(k + 1, k + 1).minus(get(k, k)));
        rotateRows(k);
        rotateColumns(k, k + 1);
        re[k + 1][k] = 0;
        im[k + 1][k] = 0;
    }

    private boolean iterate(double norm, Budget budget) {
        int sweeps = 0;
        int last = order - 1;
        while (last > 0) {
            int first = last;
            while (first > 0 && !deflates(first, sweeps > 10 ? norm : ROUNDING * norm)) {
                first--;
            }
            if (first == last) {
                last--;
                sweeps = 0;
            } else if (++sweeps > MOST_SWEEPS_PER_VALUE || (order > 30 && budget.isInterrupted())) {
                return false;
            } else {
                sweep(first, last, sweeps % 10 == 0 ? unusualShift(last) : wilkinsonShift(last));
            }
        }
        return true;
    }

    private boolean deflates(int k, double floor) {
        if (size(k, k - 1) > ROUNDING * (size(k, k) + size(k - 1, k - 1) + floor)) {
            return false;
        }
        re[k][k - 1] = 0;
        im[k][k - 1] = 0;
        return true;
    }

    private double size(int row, int column) {
        return Math.abs(re[row][column]) + Math.abs(im[row][column]);
    }

    /** The eigenvalue of the last 2 × 2 block that is nearer to its corner. */
    private Complex wilkinsonShift(int last) {
        Complex corner = get(last, last);
        Complex half = get(last - 1, last - 1).minus(corner).times(0.5);
        Complex product = get(last - 1, last).times(get(last, last - 1));
        Complex root = half.times(half).plus(product).sqrt();
        Complex far = half.plus(root).abs() >= half.minus(root).abs() ? half.plus(root) : half.minus(root);
        return far.abs() == 0 ? corner : corner.minus(product.over(far));
    }

    /** Breaks the cycles into which symmetric spectra can lead. */
    private Complex unusualShift(int last) {
        return get(last, last).plus(new Complex(0.75, 0.4).times(size(last, last - 1)));
    }

    /** All rotations from the left come first, so that both passes run along rows. */
    private void sweep(int first, int last, Complex shift) {
        addToDiagonal(first, last, shift.times(-1));
        for (int k = first; k < last; k++) {
            findRotation(k, get(k, k), get(k + 1, k));
            rotateRows(k);
            re[k + 1][k] = 0;
            im[k + 1][k] = 0;
        }
        rotateColumns(first, last);
        addToDiagonal(first, last, shift);
    }

    private void addToDiagonal(int first, int last, Complex shift) {
        for (int k = first; k <= last; k++) {
            re[k][k] += shift.re();
            im[k][k] += shift.im();
        }
    }

    /** [c s; −s̄ c] takes (top, bottom) to (r, 0). */
    private void findRotation(int k, Complex top, Complex bottom) {
        double size = top.abs();
        double length = Math.hypot(size, bottom.abs());
        Complex phase = size == 0 ? new Complex(1, 0) : new Complex(top.re() / size, top.im() / size);
        Complex sine = length == 0 ? bottom : phase.times(new Complex(bottom.re() / length, -bottom.im() / length));
        cosine[k] = length == 0 ? 1 : size / length;
        sineRe[k] = sine.re();
        sineIm[k] = sine.im();
    }

    private void rotateRows(int k) {
        rotate(k, re[k], im[k], re[k + 1], im[k + 1], k);
        rotate(k, basisRe[k], basisIm[k], basisRe[k + 1], basisIm[k + 1], 0);
    }

    private void rotate(int k, double[] topRe, double[] topIm, double[] lowRe, double[] lowIm, int from) {
        double c = cosine[k];
        double sr = sineRe[k];
        double si = sineIm[k];
        for (int j = from; j < topRe.length; j++) {
            double ar = topRe[j];
            double ai = topIm[j];
            double br = lowRe[j];
            double bi = lowIm[j];
            topRe[j] = c * ar + (sr * br - si * bi);
            topIm[j] = c * ai + (sr * bi + si * br);
            lowRe[j] = c * br - (sr * ar + si * ai);
            lowIm[j] = c * bi - (sr * ai - si * ar);
        }
    }

    private void rotateColumns(int first, int last) {
        for (int i = 0; i <= last; i++) {
            double[] rowRe = re[i];
            double[] rowIm = im[i];
            for (int k = Math.max(first, i - 1); k < last; k++) {
                double ar = rowRe[k];
                double ai = rowIm[k];
                double br = rowRe[k + 1];
                double bi = rowIm[k + 1];
                rowRe[k] = cosine[k] * ar + (sineRe[k] * br + sineIm[k] * bi);
                rowIm[k] = cosine[k] * ai + (sineRe[k] * bi - sineIm[k] * br);
                rowRe[k + 1] = cosine[k] * br - (sineRe[k] * ar - sineIm[k] * ai);
                rowIm[k + 1] = cosine[k] * bi - (sineRe[k] * ai + sineIm[k] * ar);
            }
        }
    }
}
