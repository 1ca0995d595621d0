package io.extremum.engine.linalg.dense;

import io.extremum.engine.solve.Budget;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;

/** Arithmetic on stretches of arrays and on dense matrices, with the fastest kernels that this JVM can run. */
public final class DenseKernels {
    static final Kernels ACTIVE = Kernels.best();
    private static final Kernels SCALAR = new ScalarKernels();
    /** Below this length the call into a vector loop costs more than it saves. */
    private static final int SHORT = 16;

    private static final int WARM_UP_ORDER = 64;
    private static final int WARM_UP_ROUNDS = 600;

    private DenseKernels() {}

    /** Which kernels are in use, for the log. */
    public static String name() {
        return ACTIVE.name();
    }

    /** Runs the kernels until the JIT has had cause to compile them; interpreted, they are a hundred times slower. */
    public static void warmUp() {
        int n = WARM_UP_ORDER;
        DenseCholesky cholesky = new DenseCholesky(n);
        double[] matrix = new double[n * n];
        double[] side = new double[n];
        for (int i = 0; i < n * n; i++) {
            matrix[i] = i % (n + 1) == 0 ? n : 0.5;
        }
        for (int round = 0; round < WARM_UP_ROUNDS; round++) {
            Arrays.fill(side, 1);
            cholesky.factor(matrix);
            cholesky.solve(side);
        }
    }

    public static double dot(int length, double[] x, int xAt, double[] y, int yAt) {
        return length < SHORT ? SCALAR.dot(length, x, xAt, y, yAt) : ACTIVE.dot(length, x, xAt, y, yAt);
    }

    /** y += factor · x. */
    public static void addScaled(int length, double factor, double[] x, int xAt, double[] y, int yAt) {
        if (length < SHORT) {
            SCALAR.addScaled(length, factor, x, xAt, y, yAt);
        } else {
            ACTIVE.addScaled(length, factor, x, xAt, y, yAt);
        }
    }

    /** y = factor · x. The two may be the same stretch. */
    public static void copyScaled(int length, double factor, double[] x, int xAt, double[] y, int yAt) {
        if (length < SHORT) {
            SCALAR.copyScaled(length, factor, x, xAt, y, yAt);
        } else {
            ACTIVE.copyScaled(length, factor, x, xAt, y, yAt);
        }
    }

    /** A B. Pays from about order 20; a loop that must not allocate keeps a {@link BlockProduct} of its own. */
    public static DMatrixRMaj multiply(DMatrixRMaj a, DMatrixRMaj b) {
        DMatrixRMaj product = new DMatrixRMaj(a.numRows, b.numCols);
        // Read by columns, a matrix stored by rows is its transpose, and (A B)ᵀ = Bᵀ Aᵀ.
        new BlockProduct(true)
                .add(
                        b.numCols,
                        a.numRows,
                        a.numCols,
                        1,
                        new Block(b.data, 0, 1, b.numCols),
                        new Block(a.data, 0, a.numCols, 1),
                        new Block(product.data, 0, 1, b.numCols),
                        Budget.unlimited());
        return product;
    }
}
