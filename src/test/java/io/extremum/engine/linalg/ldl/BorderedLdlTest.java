package io.extremum.engine.linalg.ldl;

import static org.assertj.core.api.Assertions.assertThat;

import io.extremum.engine.linalg.SparseMatrix;
import io.extremum.engine.linalg.Triplets;
import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.solve.Budget;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BorderedLdlTest {
    private static final int BLOCKS = 4;
    private static final int VARIABLES = 200;

    /**
     * Shuffled saddle-point blocks with a positive definite Hessian and rows of full rank, so that there is one negative
     * eigenvalue for each row. A block's surplus rows lean on the border, and make the block by itself singular.
     */
    private static final class Arrow {
        final SparseMatrix triangle;
        final boolean[] isBorder;
        final int rows;

        Arrow(int border, int surplus, int decades, Random random) {
            rows = BLOCKS * (VARIABLES + surplus);
            int size = border + BLOCKS * VARIABLES + rows;
            List<Integer> place =
                    new ArrayList<>(IntStream.range(0, size).boxed().toList());
            Collections.shuffle(place, random);
            double[] unit = random.doubles(size)
                    .map(u -> Math.pow(10, decades * (2 * u - 1)))
                    .toArray();
            Triplets entries = new Triplets();
            Adder add = (i, j, value) -> entries.add(
                    Math.min(place.get(i), place.get(j)),
                    Math.max(place.get(i), place.get(j)),
                    value * unit[i] * unit[j]);
            isBorder = new boolean[size];
            for (int j = 0; j < border; j++) {
                isBorder[place.get(j)] = true;
                add.at(j, j, 50);
                add.at(0, j, 1);
            }
            for (int block = 0; block < BLOCKS; block++) {
                int first = border + block * (2 * VARIABLES + surplus);
                for (int k = 0; k < VARIABLES; k++) {
                    add.at(first + k, first + k, 3 + random.nextDouble());
                    add.at(first + k, first + VARIABLES + k, 8);
                    for (int step = 1; step <= 6; step++) {
                        add.at(first + (k + step) % VARIABLES, first + VARIABLES + k, random.nextDouble() - 0.5);
                    }
                    if (border > 0 && block > 0) {
                        add.at(random.nextInt(border), first + VARIABLES + k, random.nextGaussian());
                    }
                }
                for (int k = 0; k < surplus; k++) {
                    add.at(first + k, first + 2 * VARIABLES + k, 1);
                    add.at(block * surplus + k, first + 2 * VARIABLES + k, 5);
                }
            }
            triangle = entries.toMatrix(size, size);
        }
    }

    private interface Adder {
        void at(int i, int j, double value);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7})
    void solvesAndCountsSignsWhetherOrNotTheBlocksAreSingular(int seed) {
        Random random = new Random(seed);
        Arrow arrow = new Arrow(seed == 0 ? 0 : 12, seed % 3, seed / 4 * 3, random);
        BorderedLdl ldl = BorderedLdl.analyze(arrow.triangle, arrow.isBorder, Budget.unlimited())
                .orElseThrow();
        int size = arrow.isBorder.length;
        do {
            assertThat(ldl.factor(arrow.triangle.value(), Budget.unlimited()))
                    .contains(new Inertia(size - arrow.rows, arrow.rows, 0));
        } while (ldl.tightenPivoting());

        double[] b = new double[size];
        arrow.triangle.addSymmetricProduct(1, random.doubles(size).toArray(), b);
        double[] x = b.clone();
        ldl.solve(x);
        double norm = Vectors.maxNorm(b);
        arrow.triangle.addSymmetricProduct(-1, x, b);
        assertThat(Vectors.maxNorm(b)).isLessThan(1e-12 * norm);
    }

    @Test
    void reportsASingularMatrix() {
        Arrow arrow = new Arrow(12, 0, 0, new Random(1));
        BorderedLdl ldl = BorderedLdl.analyze(arrow.triangle, arrow.isBorder, Budget.unlimited())
                .orElseThrow();
        Inertia signs = ldl.factor(new double[arrow.triangle.entryCount()], Budget.unlimited())
                .orElseThrow();
        assertThat(signs).isEqualTo(new Inertia(0, 0, arrow.isBorder.length));
    }

    @Test
    void declinesOneBlockAndAWideBorder() {
        Arrow narrow = new Arrow(12, 1, 0, new Random(1));
        assertThat(BorderedLdl.analyze(narrow.triangle, new boolean[narrow.isBorder.length], Budget.unlimited()))
                .isEmpty();
        Arrow wide = new Arrow(160, 0, 0, new Random(1));
        assertThat(BorderedLdl.analyze(wide.triangle, wide.isBorder, Budget.unlimited()))
                .isEmpty();
    }

    @Test
    void stopsWhenCancelled() {
        Arrow arrow = new Arrow(12, 1, 0, new Random(1));
        BorderedLdl ldl = BorderedLdl.analyze(arrow.triangle, arrow.isBorder, Budget.unlimited())
                .orElseThrow();
        Budget cancelled = new Budget(Double.POSITIVE_INFINITY, Budget.NO_CAP, Long.MAX_VALUE, () -> true, line -> {});
        assertThat(ldl.factor(arrow.triangle.value(), cancelled)).isEmpty();
    }
}
