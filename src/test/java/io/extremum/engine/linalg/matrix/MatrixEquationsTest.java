package io.extremum.engine.linalg.matrix;

import static io.extremum.problem.linear.Nearness.assertNear;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.extremum.engine.solve.Budget;
import io.extremum.problem.linear.Endings;
import io.extremum.problem.linear.Nearness;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MatrixEquationsTest {
    private static final Budget BUDGET = Budget.unlimited();

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 9, 24})
    void sylvestersAndSteinsEquationsFindThePlantedSolution(int order) {
        Random random = new Random(order);
        Dense a = Nearness.random(order, order, random)
                .times(0.3 / Math.sqrt(order))
                .shifted(0.4);
        Dense b = Nearness.random(3, 3, random).times(0.1).shifted(0.5);
        Dense x = Nearness.random(order, 3, random);
        Schur left = new Schur(a, BUDGET);
        Schur right = new Schur(b, BUDGET);
        assertNear(
                Sylvester.continuous(
                        left, right, a.transposed().times(x).plus(x.times(b)).times(-1)),
                x,
                1e-12);
        assertNear(
                Sylvester.discrete(left, right, x.minus(a.transposed().times(x).times(b))), x, 1e-12);
    }

    @Test
    void aCyclicShiftHasTheRootsOfUnity() {
        Dense shift = Dense.of(6, 6, (i, j) -> i == (j + 1) % 6 ? 1 : 0);
        double root = Math.sqrt(0.75);
        assertNear(
                Dense.of(Endings.pairs(Eigenvalues.of(shift, BUDGET))),
                new Dense(6, 2, new double[] {-1, 0, -0.5, -root, -0.5, root, 0.5, -root, 0.5, root, 1, 0}),
                1e-12);
        assertThat(new Schur(shift, BUDGET).eigenvalues())
                .allSatisfy(value -> assertThat(value.abs()).isCloseTo(1, within(1e-13)));
    }

    @Test
    void theExponentialTurnsAndKeepsASlowModeBesideAFastOne() {
        assertNear(
                Exponential.of(new Dense(2, 2, new double[] {0, 7, -7, 0})),
                new Dense(2, 2, new double[] {Math.cos(7), Math.sin(7), -Math.sin(7), Math.cos(7)}),
                1e-14);
        assertThat(Exponential.of(new Dense(2, 2, new double[] {-1e12, 1, 0, -1}))
                        .get(1, 1))
                .isCloseTo(Math.exp(-1), within(1e-14));
    }

    @Test
    void definitenessDoesNotDependOnUnits() {
        assertThat(Semidefinite.of(new Dense(2, 2, new double[] {1e20, 0.5, 0.5, 1e-20}))
                        .isDefinite())
                .isTrue();
        assertThat(Semidefinite.of(new Dense(2, 2, new double[] {1e20, 1.5, 1.5, 1e-20}))
                        .holds())
                .isFalse();
        assertThat(Semidefinite.of(new Dense(2, 2, new double[] {0, 1e-9, 1e-9, 1}))
                        .holds())
                .isFalse();
        assertThat(Semidefinite.of(new Dense(2, 2, new double[] {9, 6, 6, 4}))
                        .root()
                        .toRows())
                .isDeepEqualTo(new double[][] {{3, 2}});
    }

    @Test
    void aWideProductKeepsWhatCancellationWouldLose() {
        double near = 1 + 0x1p-30;
        WideMatrix product = WideMatrix.of(new Dense(1, 2, new double[] {near, -1}))
                .times(WideMatrix.of(Dense.column(near, 1 + 0x1p-29)));
        assertThat(product.high().get(0, 0)).isEqualTo(0x1p-60);
    }
}
