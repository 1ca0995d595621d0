package io.extremum.engine.convex.simplex.lu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.extremum.engine.linalg.SparseMatrix;
import io.extremum.engine.linalg.Triplets;
import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.solve.Budget;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BasisFactorTest {
    private final Random random = new Random(1);

    @ParameterizedTest
    @CsvSource({"1, 1", "8, 2", "200, 2", "150, 5", "40, 30"})
    void solvesStayExactThroughUpdatesAndRefactorizations(int size, int entriesPerColumn) {
        SparseMatrix a = randomMatrix(size, 3 * size, entriesPerColumn);
        int[] basic = IntStream.range(0, size).toArray();
        BasisFactor factor = new BasisFactor(a, Budget.unlimited());
        factor.factor(basic, 1e-6);
        IndexedVector column = new IndexedVector(size);
        IndexedVector row = new IndexedVector(size);
        for (int pivot = 0; pivot < 200; pivot++) {
            assertSolves(a, basic, factor);
            int entering = random.nextInt(4 * size);
            column.clear();
            double[] entries = columnOf(a, entering);
            IntStream.range(0, size).filter(i -> entries[i] != 0).forEach(i -> column.append(i, entries[i]));
            factor.solveEntering(column);
            int position = 0;
            while (Math.abs(column.value[position]) < Vectors.maxNorm(column.value)) {
                position++;
            }
            factor.solveLeaving(position, row);
            factor.update(position, column.value[position]);
            basic[position] = entering;
            if (factor.isStale(0)) {
                assertThat(factor.factor(basic, 1e-11)).isZero();
            }
        }
    }

    @Test
    void dependentAndVacantColumnsGiveWayToUnitColumns() {
        SparseMatrix a = SparseMatrix.ofRows(
                3, new double[] {1, 2, 3}, new double[] {4, 5, 9}, new double[] {7, 8, 15}, new double[] {1, 1, 2});
        int[] basic = {0, BasisFactor.VACANT, 1, 2};
        BasisFactor factor = new BasisFactor(a, Budget.unlimited());

        assertThat(factor.factor(basic, 1e-11)).isEqualTo(2);

        assertThat(Arrays.stream(basic).filter(j -> j >= 3)).hasSize(2);
        assertSolves(a, basic, factor);
    }

    @Test
    void aCancelEndsALongFactorization() {
        Budget cancelled = new Budget(1e9, Budget.NO_CAP, Long.MAX_VALUE, () -> true, line -> {});
        BasisFactor factor = new BasisFactor(randomMatrix(300, 300, 8), cancelled);

        assertThatThrownBy(() -> factor.factor(IntStream.range(0, 300).toArray(), 1e-11))
                .isInstanceOf(FactorizationInterrupted.class);
    }

    private void assertSolves(SparseMatrix a, int[] basic, BasisFactor factor) {
        int size = basic.length;
        int one = random.nextInt(size);
        IndexedVector x = new IndexedVector(size);
        IndexedVector y = new IndexedVector(size);
        x.append(one, 1);
        y.append(one, 1);
        factor.solve(x);
        factor.solveTransposed(y);
        double[] product = new double[size];
        double[] transposedProduct = new double[size];
        for (int k = 0; k < size; k++) {
            double[] column = columnOf(a, basic[k]);
            Vectors.addScaled(x.value[k], column, product);
            transposedProduct[k] = Vectors.dot(column, y.value);
        }
        product[one]--;
        transposedProduct[one]--;
        assertThat(Vectors.maxNorm(product)).isLessThan(1e-10 * (1 + Vectors.maxNorm(x.value)));
        assertThat(Vectors.maxNorm(transposedProduct)).isLessThan(1e-10 * (1 + Vectors.maxNorm(y.value)));
    }

    private static double[] columnOf(SparseMatrix a, int j) {
        double[] column = new double[a.rows()];
        if (j >= a.columns()) {
            column[j - a.columns()] = 1;
        } else {
            for (int p = a.start()[j]; p < a.start()[j + 1]; p++) {
                column[a.index()[p]] = a.value()[p];
            }
        }
        return column;
    }

    private SparseMatrix randomMatrix(int rows, int columns, int entriesPerColumn) {
        Triplets entries = new Triplets();
        for (int j = 0; j < columns; j++) {
            for (int k = 0; k < entriesPerColumn; k++) {
                entries.add(random.nextInt(rows), j, (random.nextBoolean() ? 1 : -1) * (0.5 + random.nextDouble()));
            }
        }
        return entries.toMatrix(rows, columns);
    }
}
