package io.extremum.engine.linalg.matrix;

import io.extremum.engine.linalg.Vectors;
import java.util.Arrays;

/** Diagonal scalings by powers of two that even out rows and columns (Parlett and Reinsch). They round nothing. */
public final class Balancing {
    private static final int MOST_SWEEPS = 40;

    /** Counting a share of the diagonal keeps a triangular matrix from being scaled without end. */
    private static final double DIAGONAL_SHARE = 0.01;

    private Balancing() {}

    /** The diagonal of D for which D⁻¹ M D is balanced. */
    public static double[] of(Dense matrix) {
        int order = matrix.rows();
        double[][] size = matrix.abs().toRows();
        double[] scale = Vectors.filled(order, 1);
        boolean hasChanged = matrix.isFinite();
        for (int sweep = 0; sweep < MOST_SWEEPS && hasChanged; sweep++) {
            hasChanged = false;
            for (int i = 0; i < order; i++) {
                double row = DIAGONAL_SHARE * size[i][i];
                double column = row;
                for (int j = 0; j < order; j++) {
                    row += j == i ? 0 : size[i][j];
                    column += j == i ? 0 : size[j][i];
                }
                double factor = row == 0 || column == 0 ? 1 : rootOfRatio(row, column);
                if (column * factor + row / factor < 0.9 * (row + column)) {
                    hasChanged = true;
                    scale[i] *= factor;
                    for (int j = 0; j < order; j++) {
                        size[i][j] /= factor;
                        size[j][i] *= factor;
                    }
                }
            }
        }
        return scale;
    }

    /** For a Hamiltonian matrix: the D for which diag(D, D⁻¹) balances it, which keeps it Hamiltonian. */
    public static double[] ofHamiltonian(Dense matrix) {
        double[] free = of(matrix);
        double[] scale = new double[free.length / 2];
        Arrays.setAll(scale, i -> rootOfRatio(free[i], free[scale.length + i]));
        return scale;
    }

    /** D⁻¹ M D. */
    public static Dense similar(Dense matrix, double[] scale) {
        return Dense.of(scale.length, scale.length, (i, j) -> matrix.get(i, j) * (scale[j] / scale[i]));
    }

    /** D M D. */
    public static Dense congruent(Dense matrix, double[] scale) {
        return Dense.of(scale.length, scale.length, (i, j) -> matrix.get(i, j) * scale[i] * scale[j]);
    }

    public static double[] inverse(double[] scale) {
        return Arrays.stream(scale).map(entry -> 1 / entry).toArray();
    }

    private static double rootOfRatio(double numerator, double denominator) {
        return Math.scalb(1.0, (Math.getExponent(numerator) - Math.getExponent(denominator)) / 2);
    }
}
