package io.extremum.engine.linalg.matrix;

import io.extremum.engine.linalg.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Cholesky's factorization with diagonal pivoting, of a symmetric matrix scaled to a unit diagonal, so that the verdict
 * does not depend on units.
 *
 * @param root U with Uᵀ U the matrix, and as many rows as its rank
 * @param remainder the largest scaled entry that the root leaves unexplained; rounding alone for a semidefinite matrix
 */
public record Semidefinite(Dense root, double remainder) {
    private static final double ROUNDING = 4e-16;

    /** A singular matrix that was written with nine digits still counts as semidefinite. */
    private static final double INDEFINITE = 1e-8;

    public static Semidefinite of(Dense matrix) {
        int order = matrix.rows();
        double[] scale = new double[order];
        Arrays.setAll(scale, i -> Math.sqrt(Math.abs(matrix.get(i, i))));
        double[][] rest = Dense.of(order, order, (i, j) -> scaled(matrix.get(i, j), scale[i] * scale[j]))
                .toRows();
        List<double[]> rows = new ArrayList<>();
        while (rows.size() < order) {
            int pivot = 0;
            for (int i = 1; i < order; i++) {
                pivot = rest[i][i] > rest[pivot][pivot] ? i : pivot;
            }
            if (!(rest[pivot][pivot] > ROUNDING * order)) {
                break;
            }
            double[] row = Vectors.scaled(1 / Math.sqrt(rest[pivot][pivot]), rest[pivot]);
            for (int i = 0; i < order; i++) {
                Vectors.addScaled(-row[i], row, rest[i]);
                rest[i][pivot] = 0;
            }
            Arrays.fill(rest[pivot], 0);
            rows.add(row);
        }
        return new Semidefinite(
                Dense.of(rows.size(), order, (i, j) -> rows.get(i)[j] * scale[j]),
                Dense.of(rest).maxNorm());
    }

    /** A difference that is semidefinite in theory, with the entries that are only rounding set to zero. */
    public static Dense difference(Dense whole, Dense part) {
        return Dense.of(whole.rows(), whole.columns(), (i, j) -> {
            double rest = whole.get(i, j) - part.get(i, j);
            return Math.abs(rest) <= 4 * ROUNDING * Math.abs(whole.get(i, j)) ? 0 : rest;
        });
    }

    /**
     * The largest entry (i, j) of a deviation over √(sizesᵢ sizesⱼ): a measure for symmetric matrices that does not
     * depend on units. A size counts as at least rounding in the largest.
     */
    public static double relativeSize(Dense deviation, double[] sizes) {
        double floor = 1e-16 * Vectors.maxNorm(sizes) + Double.MIN_NORMAL;
        double[] roots = Arrays.stream(sizes)
                .map(size -> Math.sqrt(Math.abs(size) + floor))
                .toArray();
        return Dense.of(sizes.length, sizes.length, (i, j) -> deviation.get(i, j) / roots[i] / roots[j])
                .maxNorm();
    }

    public boolean holds() {
        return remainder <= INDEFINITE;
    }

    public boolean isDefinite() {
        return holds() && root.rows() == root.columns();
    }

    /** Beside a zero on the diagonal, any entry makes the matrix indefinite; 2 stands for it. */
    private static double scaled(double entry, double scale) {
        return entry == 0 ? 0 : scale == 0 ? 2 : entry / scale;
    }
}
