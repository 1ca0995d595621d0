package io.extremum.engine.linalg.dense;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DenseKernelsTest {
    private final Random random = new Random(1);

    static List<Kernels> twins() {
        return List.of(new ScalarKernels(), new VectorKernels());
    }

    @ParameterizedTest
    @MethodSource("twins")
    void aTileIsTheProductOfItsStrips(Kernels kernels) {
        int rows = kernels.tileRows();
        double[] a = random.doubles(3 + 7L * rows).toArray();
        double[] b = random.doubles(1 + 7L * Kernels.TILE_COLUMNS).toArray();
        double[] c = random.doubles(200).toArray();
        double[] expected = c.clone();
        for (int p = 0; p < 7; p++) {
            for (int j = 0; j < Kernels.TILE_COLUMNS; j++) {
                for (int i = 0; i < rows; i++) {
                    expected[5 + i + 40 * j] -= a[3 + p * rows + i] * b[1 + p * Kernels.TILE_COLUMNS + j];
                }
            }
        }
        kernels.subtractTile(7, a, 3, b, 1, c, 5, 40);
        assertThat(c).containsExactly(expected, within(1e-14));
    }

    @ParameterizedTest
    @MethodSource("twins")
    void stretchesOfEveryLengthMatchTheirDefinitions(Kernels kernels) {
        for (int length = 0; length < 40; length++) {
            double[] x = random.doubles(45).toArray();
            double[] y = random.doubles(45).toArray();
            double[] sum = y.clone();
            double[] copy = y.clone();
            double dot = 0;
            for (int i = 0; i < length; i++) {
                dot += x[2 + i] * y[3 + i];
                sum[3 + i] += 0.3 * x[2 + i];
                copy[3 + i] = 0.3 * x[2 + i];
            }
            assertThat(kernels.dot(length, x, 2, y, 3)).isCloseTo(dot, within(1e-13));
            kernels.addScaled(length, 0.3, x, 2, y, 3);
            assertThat(y).containsExactly(sum);
            kernels.copyScaled(length, 0.3, x, 2, y, 3);
            assertThat(y).containsExactly(copy);
        }
    }

    @Test
    void productsAgreeWithEjml() {
        for (int[] shape : new int[][] {{1, 1, 1}, {5, 3, 7}, {49, 200, 26}, {490, 30, 230}}) {
            DMatrixRMaj a = RandomMatrices_DDRM.rectangle(shape[0], shape[1], random);
            DMatrixRMaj b = RandomMatrices_DDRM.rectangle(shape[1], shape[2], random);
            assertThat(DenseKernels.multiply(a, b).data)
                    .containsExactly(CommonOps_DDRM.mult(a, b, null).data, within(1e-12));
        }
    }

    @Test
    void choleskyAgreesWithEjml() {
        for (int n : new int[] {1, 2, 9, 33, 150}) {
            DMatrixRMaj a = RandomMatrices_DDRM.symmetricPosDef(n, random);
            DenseCholesky ours = new DenseCholesky(n);
            assertThat(ours.factor(a.data)).isTrue();
            var theirs = DecompositionFactory_DDRM.chol(n, true);
            assertThat(theirs.decompose(a.copy())).isTrue();
            double[] lower = new double[n * n];
            for (int i = 0; i < n * n; i++) {
                lower[i] = ours.lower(i / n, i % n);
            }
            assertThat(lower).containsExactly(theirs.getT(null).data, within(1e-11));
            assertThat(ours.logDeterminant()).isCloseTo(Math.log(CommonOps_DDRM.det(a)), within(1e-10));
            DMatrixRMaj x = RandomMatrices_DDRM.rectangle(n, 1, random);
            double[] b = CommonOps_DDRM.mult(a, x, null).data;
            ours.solve(b);
            assertThat(b).containsExactly(x.data, within(1e-10));
        }
    }

    @Test
    void choleskyRefusesWhatIsNotPositiveDefinite() {
        assertThat(new DenseCholesky(2).factor(new double[] {1, 2, 2, 1})).isFalse();
        assertThat(new DenseCholesky(2).factor(new double[] {1, 1, 1, 1})).isFalse();
        assertThat(new DenseCholesky(1).factor(new double[] {-1})).isFalse();
    }
}
