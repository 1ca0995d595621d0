package io.extremum.engine.linalg.matrix;

import io.extremum.engine.solve.Budget;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/** The eigenvalues of a real matrix, after balancing. */
public final class Eigenvalues {
    /** Real parts that agree to this share count as equal in the order. */
    private static final double TIE = 1e-12;

    private Eigenvalues() {}

    /** Ascending by real part, then by imaginary part; not finite if the matrix is not. */
    public static List<Complex> of(Dense matrix, Budget budget) {
        List<Complex> values = new ArrayList<>(unordered(matrix, budget));
        values.sort(Comparator.comparingDouble(Complex::re));
        for (int k = 1; k < values.size(); k++) {
            double before = values.get(k - 1).re();
            if (values.get(k).re() - before <= TIE * Math.abs(before)) {
                values.set(k, new Complex(before, values.get(k).im()));
            }
        }
        values.sort(
                Comparator.<Complex>comparingDouble(value -> value.re() + 0.0).thenComparingDouble(Complex::im));
        return values;
    }

    private static List<Complex> unordered(Dense matrix, Budget budget) {
        int order = matrix.rows();
        if (order > 1 && matrix.isFinite() && matrix.maxNorm() > 0) {
            EigenDecomposition_F64<DMatrixRMaj> real = DecompositionFactory_DDRM.eig(order, false, false);
            if (real.decompose(Balancing.similar(matrix, Balancing.of(matrix)).view())) {
                List<Complex> values = IntStream.range(0, order)
                        .mapToObj(real::getEigenvalue)
                        .map(value -> new Complex(value.real, value.imaginary))
                        .toList();
                if (values.stream().allMatch(value -> Double.isFinite(value.abs()))) {
                    return values;
                }
            }
        }
        return new Schur(matrix, budget).eigenvalues();
    }
}
