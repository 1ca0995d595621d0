package io.extremum.engine.linalg.ldl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.extremum.engine.linalg.SparseMatrix;
import io.extremum.engine.linalg.Triplets;
import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.solve.Budget;
import io.extremum.engine.solve.TooLargeException;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.junit.jupiter.api.Test;

class SparseLdlTest {
    private static final Budget FREE = Budget.unlimited();

    @Test
    void quasiDefiniteSystemsAreSolvedAtEveryDensity() {
        Random random = new Random(1);
        for (int trial = 0; trial < 60; trial++) {
            int n = 1 + random.nextInt(trial < 55 ? 60 : 700);
            int m = random.nextInt(n + 1);
            SparseMatrix matrix = saddle(random, n, m, 1 + random.nextInt(5), true);
            SparseLdl ldl = SparseLdl.analyze(matrix, FREE);
            assertThat(ldl.factorQuasiDefinite(matrix.value(), FREE)).contains(new Inertia(n, m, 0));
            assertThat(backwardError(matrix, ldl, random)).isLessThan(1e-13);
        }
    }

    @Test
    void inertiaAgreesWithTheEigenvalues() {
        Random random = new Random(2);
        for (int trial = 0; trial < 150; trial++) {
            int n = 1 + random.nextInt(50);
            SparseMatrix matrix = saddle(random, n, random.nextInt(n + 1), 1 + random.nextInt(4), false);
            SparseLdl ldl = strictlyPivoted(matrix);
            assertThat(ldl.factorIndefinite(matrix.value(), FREE)).contains(inertiaOfEigenvalues(matrix));
            assertThat(backwardError(matrix, ldl, random)).isLessThan(1e-12);
        }
    }

    @Test
    void largeSystemsWithDelayedPivotsAreSolvedAgainAndAgain() {
        Random random = new Random(3);
        SparseMatrix matrix = saddle(random, 700, 500, 2, false);
        SparseLdl ldl = strictlyPivoted(matrix);
        for (int round = 0; round < 3; round++) {
            for (int p = 0; p < matrix.entryCount(); p++) {
                matrix.value()[p] *= Math.exp(random.nextGaussian());
            }
            assertThat(ldl.factorIndefinite(matrix.value(), FREE).orElseThrow().zero())
                    .isZero();
            assertThat(backwardError(matrix, ldl, random)).isLessThan(1e-11);
        }
    }

    @Test
    void aRepeatedConstraintShowsAsAZeroEigenvalue() {
        SparseMatrix matrix =
                SparseMatrix.ofRows(4, new double[][] {{2, 0, 1, 1}, {0, 2, 1, 1}, {0, 0, 0, 0}, {0, 0, 0, 0}});
        assertThat(SparseLdl.analyze(matrix, FREE).factorIndefinite(matrix.value(), FREE))
                .contains(new Inertia(2, 1, 1));
    }

    @Test
    void anIndefiniteMatrixWithAPositiveDiagonalIsNotCalledDefinite() {
        SparseMatrix matrix = SparseMatrix.ofRows(2, new double[][] {{1, 2}, {0, 1}});
        Inertia inertia = SparseLdl.analyze(matrix, FREE)
                .factorQuasiDefinite(matrix.value(), FREE)
                .orElseThrow();
        assertThat(inertia.isPositiveDefinite()).isFalse();
    }

    @Test
    void aCancelEndsAFactorizationThatHasBegun() {
        SparseMatrix matrix = saddle(new Random(4), 600, 400, 4, true);
        SparseLdl ldl = SparseLdl.analyze(matrix, FREE);
        AtomicInteger asked = new AtomicInteger();
        Budget budget = new Budget(1e9, Budget.NO_CAP, Long.MAX_VALUE, () -> asked.incrementAndGet() > 2, line -> {});
        assertThat(ldl.factorQuasiDefinite(matrix.value(), budget)).isEmpty();
    }

    @Test
    void fillBeyondTheMemoryAllowedIsRefused() {
        SparseMatrix matrix = saddle(new Random(5), 600, 400, 4, true);
        Budget budget = new Budget(1e9, Budget.NO_CAP, 100_000, () -> false, line -> {});
        assertThatThrownBy(() -> SparseLdl.analyze(matrix, budget).factorQuasiDefinite(matrix.value(), budget))
                .isInstanceOf(TooLargeException.class);
    }

    private static SparseLdl strictlyPivoted(SparseMatrix matrix) {
        SparseLdl ldl = SparseLdl.analyze(matrix, FREE);
        IntStream.range(0, 3).forEach(step -> ldl.tightenPivoting());
        return ldl;
    }

    /** [H Aᵀ; A -C]: either H and C are positive definite, or H is indefinite and C is zero. */
    private static SparseMatrix saddle(Random random, int n, int m, int perRow, boolean quasiDefinite) {
        Triplets entries = new Triplets();
        for (int j = 0; j < n; j++) {
            entries.add(j, j, quasiDefinite ? 1 : random.nextGaussian());
            int i = random.nextInt(j + 1);
            double coupling = random.nextGaussian();
            entries.add(i, j, coupling);
            if (quasiDefinite) {
                entries.add(i, i, Math.abs(coupling));
                entries.add(j, j, Math.abs(coupling));
            }
        }
        for (int i = 0; i < m; i++) {
            entries.add(i, n + i, 1 + random.nextDouble());
            for (int k = 0; k < perRow; k++) {
                entries.add(random.nextInt(n), n + i, random.nextGaussian());
            }
            if (quasiDefinite) {
                entries.add(n + i, n + i, -1);
            }
        }
        return entries.toMatrix(n + m, n + m);
    }

    private static double backwardError(SparseMatrix matrix, SparseLdl ldl, Random random) {
        double[] b = random.doubles(matrix.rows(), -1, 1).toArray();
        double[] x = b.clone();
        ldl.solve(x);
        matrix.addSymmetricProduct(-1, x, b);
        return Vectors.maxNorm(b) / (1 + Vectors.maxNorm(matrix.value()) * Vectors.maxNorm(x));
    }

    private static Inertia inertiaOfEigenvalues(SparseMatrix upper) {
        int n = upper.rows();
        DMatrixRMaj dense = new DMatrixRMaj(n, n);
        for (int i = 0; i < n * n; i++) {
            dense.data[i] = upper.get(Math.min(i / n, i % n), Math.max(i / n, i % n));
        }
        var eigen = DecompositionFactory_DDRM.eig(n, false, true);
        assertThat(eigen.decompose(dense)).isTrue();
        int negative = (int) IntStream.range(0, n)
                .filter(i -> eigen.getEigenvalue(i).real < 0)
                .count();
        return new Inertia(n - negative, negative, 0);
    }
}
