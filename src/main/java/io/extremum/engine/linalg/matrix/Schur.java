package io.extremum.engine.linalg.matrix;

import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.solve.Budget;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * A real matrix as W T W⁻¹, with T complex and upper triangular, and W a balancing times a unitary matrix. If the
 * iteration fails or is interrupted, the eigenvalues and all that follows from them are not finite.
 */
public final class Schur {
    private final int order;
    private final double[] scale;
    private final ComplexQr form;

    public Schur(Dense matrix, Budget budget) {
        order = matrix.rows();
        scale = Balancing.of(matrix);
        form = new ComplexQr(Balancing.similar(matrix, scale), budget);
    }

    public int order() {
        return order;
    }

    /** In the order of T's diagonal. Conjugates agree only to rounding. */
    public List<Complex> eigenvalues() {
        return IntStream.range(0, order).mapToObj(k -> form.get(k, k)).toList();
    }

    /** W. */
    public ComplexMatrix basis() {
        return new ComplexMatrix(
                Dense.of(order, order, (i, j) -> scale[i] * form.basisRe[j][i]),
                Dense.of(order, order, (i, j) -> -scale[i] * form.basisIm[j][i]));
    }

    /** W⁻¹. */
    public ComplexMatrix inverseBasis() {
        return new ComplexMatrix(
                Dense.of(order, order, (i, j) -> form.basisRe[i][j] / scale[j]),
                Dense.of(order, order, (i, j) -> form.basisIm[i][j] / scale[j]));
    }

    /** Moves the chosen eigenvalues to the front, so that W's first columns span their subspace, and counts them. */
    public int moveToFront(Predicate<Complex> isChosen, Budget budget) {
        int count = 0;
        for (int k = 0; k < order && !budget.isInterrupted(); k++) {
            if (isChosen.test(form.get(k, k))) {
                for (int j = k - 1; j >= count; j--) {
                    form.swap(j);
                }
                count++;
            }
        }
        return count;
    }

    /** Replaces the row vector x by x (factor · T + shift · I)⁻¹. */
    public void solveRow(Complex factor, Complex shift, double[] re, double[] im) {
        substitute(factor, shift, re, im, 0);
    }

    /** A left eigenvector of T for its k-th eigenvalue, as a row; not finite if that is repeated further down. */
    public ComplexMatrix leftEigenvector(int k) {
        double[] re = Vectors.scaled(-1, form.re[k]);
        double[] im = Vectors.scaled(-1, form.im[k]);
        re[k] = 1;
        im[k] = 0;
        substitute(new Complex(1, 0), form.get(k, k).times(-1), re, im, k + 1);
        return new ComplexMatrix(new Dense(1, order, re), new Dense(1, order, im));
    }

    Complex entry(int row, int column) {
        return form.get(row, column);
    }

    /** Adds the row vector x times T to the sum. */
    void addProduct(double[] re, double[] im, double[] sumRe, double[] sumIm) {
        for (int k = 0; k < order; k++) {
            addScaled(new Complex(re[k], im[k]), form.re[k], form.im[k], sumRe, sumIm, k);
        }
    }

    static void addScaled(Complex factor, double[] re, double[] im, double[] sumRe, double[] sumIm, int from) {
        double a = factor.re();
        double b = factor.im();
        for (int j = from; j < re.length; j++) {
            sumRe[j] += a * re[j] - b * im[j];
            sumIm[j] += a * im[j] + b * re[j];
        }
    }

    private void substitute(Complex factor, Complex shift, double[] re, double[] im, int first) {
        for (int k = first; k < order; k++) {
            Complex x =
                    new Complex(re[k], im[k]).over(factor.times(form.get(k, k)).plus(shift));
            re[k] = x.re();
            im[k] = x.im();
            addScaled(x.times(factor).times(-1), form.re[k], form.im[k], re, im, k + 1);
        }
    }
}
