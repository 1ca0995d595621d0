package io.extremum.engine.leastsquares.dense;

import io.extremum.engine.linalg.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;

/** A = UΣVᵀ, with the singular values up to a threshold taken as 0. */
public final class SingularValues implements Factorization {
    private final int rows;
    private final int width;
    private final List<Triple> kept = new ArrayList<>();
    private final List<double[]> unseen = new ArrayList<>();

    /** A singular value with its left and right vectors. */
    public record Triple(double value, double[] left, double[] right) {}

    public SingularValues(double[][] columns, int rows, double threshold) {
        this.rows = rows;
        this.width = columns.length;
        if (width == 0) {
            return;
        }
        // Rows of zeros make the matrix tall, so that the compact V is square.
        DMatrixRMaj matrix = new DMatrixRMaj(Math.max(rows, width), width);
        for (int j = 0; j < width; j++) {
            for (int i = 0; i < rows; i++) {
                matrix.unsafe_set(i, j, columns[j][i]);
            }
        }
        int height = matrix.numRows;
        SingularValueDecomposition_F64<DMatrixRMaj> svd = DecompositionFactory_DDRM.svd(true, true, true);
        boolean converged = svd.decompose(matrix);
        double[] left = svd.getU(null, true).data;
        double[] right = svd.getV(null, true).data;
        for (int k = 0; k < width; k++) {
            double value = converged ? svd.getSingularValues()[k] : Double.NaN;
            double[] direction = Arrays.copyOfRange(right, k * width, (k + 1) * width);
            if (value <= threshold) {
                unseen.add(direction);
            } else {
                kept.add(new Triple(value, Arrays.copyOfRange(left, k * height, k * height + rows), direction));
            }
        }
    }

    public List<Triple> triples() {
        return kept;
    }

    @Override
    public int rank() {
        return kept.size();
    }

    @Override
    public double[] solve(double[] b) {
        double[] u = new double[width];
        kept.forEach(triple -> Vectors.addScaled(Vectors.dot(triple.left, b) / triple.value, triple.right, u));
        return u;
    }

    @Override
    public double[] solveTransposed(double[] g) {
        double[] y = new double[rows];
        kept.forEach(triple -> Vectors.addScaled(Vectors.dot(triple.right, g) / triple.value, triple.left, y));
        return y;
    }

    /** Orthonormal. */
    @Override
    public double[][] nullSpace() {
        return unseen.toArray(double[][]::new);
    }
}
