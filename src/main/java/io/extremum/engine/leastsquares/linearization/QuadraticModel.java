package io.extremum.engine.leastsquares.linearization;

import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.linalg.dense.DenseKernels;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.jspecify.annotations.Nullable;

/**
 * The model ½‖b + Ad‖² of an objective, with a square A by columns.
 *
 * @param gradient the objective's own, where the model has a further term that vanishes on the step's face
 */
record QuadraticModel(double[][] columns, double[] b, double @Nullable [] gradient) {
    /** An eigenvalue is known to this share of the largest second derivative, since those come from differences. */
    private static final double CURVATURE_ERROR = 1e-5;

    private static final double[] FACE_WEIGHTS = {0, 1, 1e2, 1e4};

    static QuadraticModel of(double[][] columns, double[] b) {
        return new QuadraticModel(columns, b, null);
    }

    double[] columnNorms() {
        return Arrays.stream(columns).mapToDouble(Vectors::norm).toArray();
    }

    double[] times(double[] d) {
        double[] product = new double[b.length];
        for (int j = 0; j < d.length; j++) {
            Vectors.addScaled(d[j], columns[j], product);
        }
        return product;
    }

    /**
     * The model with the Hessian AᵀA + S. Where that is convex only on the face with the given normals, it is made convex
     * by a multiple of the squared distance from the face, which passes through {@code onFace}.
     */
    Optional<QuadraticModel> plus(double[][] s, List<double[]> normals, double[] onFace) {
        int n = columns.length;
        double[] scale = new double[n];
        Arrays.setAll(scale, j -> Math.sqrt(Vectors.dot(columns[j], columns[j]) + Math.abs(s[j][j])));
        Arrays.setAll(scale, j -> scale[j] > 0 ? scale[j] : 1);
        double[] slope = Arrays.stream(columns)
                .mapToDouble(column -> Vectors.dot(column, b))
                .toArray();
        DMatrixRMaj hessian = new DMatrixRMaj(n, n);
        double largest = 0;
        for (int j = 0; j < n; j++) {
            for (int k = 0; k < n; k++) {
                hessian.set(j, k, (Vectors.dot(columns[j], columns[k]) + s[j][k]) / scale[j] / scale[k]);
                largest = Math.max(largest, Math.abs(s[j][k]) / scale[j] / scale[k]);
            }
        }
        double[] linear = new double[n];
        Arrays.setAll(linear, j -> slope[j] / scale[j]);
        int attempts = !(largest > 1e-10 && largest < 1e10) ? 0 : normals.isEmpty() ? 1 : FACE_WEIGHTS.length;
        for (int attempt = 0; attempt < attempts; attempt++) {
            for (double[] normal : normals) {
                addFace(FACE_WEIGHTS[attempt], normal, onFace, scale, hessian, linear);
            }
            Optional<QuadraticModel> convex = root(hessian, linear, CURVATURE_ERROR * largest, scale, slope);
            if (convex.isPresent()) {
                return convex;
            }
        }
        return Optional.empty();
    }

    private static void addFace(
            double weight, double[] normal, double[] onFace, double[] scale, DMatrixRMaj hessian, double[] linear) {
        double[] scaled = new double[normal.length];
        Arrays.setAll(scaled, j -> normal[j] / scale[j]);
        double square = Vectors.dot(scaled, scaled);
        if (square > 0) {
            Vectors.addScaled(-weight * Vectors.dot(normal, onFace) / square, scaled, linear);
            for (int j = 0; j < scaled.length; j++) {
                DenseKernels.addScaled(
                        scaled.length, weight * scaled[j] / square, scaled, 0, hessian.data, j * scaled.length);
            }
        }
    }

    private static Optional<QuadraticModel> root(
            DMatrixRMaj hessian, double[] linear, double error, double[] scale, double[] slope) {
        int n = linear.length;
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(n, true, true);
        if (!eigen.decompose(hessian.copy())) {
            return Optional.empty();
        }
        double[][] columns = new double[n][n];
        double[] b = new double[n];
        for (int k = 0; k < n; k++) {
            double value = eigen.getEigenvalue(k).real;
            if (!(value > -error)) {
                return Optional.empty();
            }
            double root = Math.sqrt(Math.max(Math.abs(value), 1e-4 * error + 1e-15));
            double[] vector = eigen.getEigenVector(k).data;
            b[k] = Vectors.dot(vector, linear) / root;
            for (int j = 0; j < n; j++) {
                columns[j][k] = root * vector[j] * scale[j];
            }
        }
        return Optional.of(new QuadraticModel(columns, b, slope));
    }
}
