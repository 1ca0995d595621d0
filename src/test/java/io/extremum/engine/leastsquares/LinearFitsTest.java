package io.extremum.engine.leastsquares;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.extremum.engine.leastsquares.check.FitCheck;
import io.extremum.engine.leastsquares.check.Verdict;
import io.extremum.engine.leastsquares.model.FitMethod;
import io.extremum.engine.leastsquares.model.FitOptions;
import io.extremum.engine.leastsquares.model.FitPoint;
import io.extremum.engine.leastsquares.model.FitProblem;
import io.extremum.engine.leastsquares.model.FitSolution;
import io.extremum.engine.leastsquares.residuals.MatrixResiduals;
import io.extremum.engine.linalg.SparseMatrix;
import io.extremum.engine.linalg.Triplets;
import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.solve.Budget;
import io.extremum.engine.solve.Status;
import java.util.Arrays;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class LinearFitsTest {
    private static FitSolution solve(FitProblem problem, FitMethod method) {
        return LeastSquaresSolver.solve(problem, FitOptions.of(method), Budget.unlimited());
    }

    private static FitProblem of(double[][] a, double[] b) {
        return FitProblem.of(new MatrixResiduals(SparseMatrix.ofRows(a[0].length, a), b), new double[a[0].length]);
    }

    private static void assertClose(double[] actual, double[] expected, double relative) {
        for (int j = 0; j < expected.length; j++) {
            assertThat(actual[j]).isCloseTo(expected[j], within(relative * Math.abs(expected[j])));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"QR", "SVD", "GAUSS_NEWTON", "LEVENBERG_MARQUARDT"})
    void findsPlantedSolutionsWithTheirDuals(FitMethod method) {
        Random random = new Random(method.name().length());
        for (int trial = 0; trial < 60; trial++) {
            Planted planted = Planted.draw(random, 25, 7, trial % 3 * 3, trial % 2 == 1);
            FitSolution solution = solve(planted.problem(), method);
            assertThat(solution.status()).as("trial %d", trial).isEqualTo(Status.OPTIMAL);
            assertClose(solution.x(), planted.x(), 1e-8);
            assertThat(solution.point().duals()).containsExactly(planted.duals(), within(1e-7));
        }
    }

    @Test
    void theCheckRefusesEveryNudgeAndEveryWrongDual() {
        Random random = new Random(5);
        for (int trial = 0; trial < 20; trial++) {
            Planted planted = Planted.draw(random, 25, 7, 4, true);
            boolean dense = trial % 2 == 0;
            BiFunction<double[], double[], Status> check = (x, duals) -> FitCheck.of(
                            planted.problem(), new FitPoint(x, duals), 1e-8, dense, Budget.unlimited())
                    .earned(1e-8, Status.NUMERICAL_FAILURE);
            double[] nudged = planted.x().clone();
            nudged[trial % 7] *= 1.001;
            assertThat(check.apply(planted.x(), planted.duals())).isEqualTo(Status.OPTIMAL);
            assertThat(check.apply(nudged, planted.duals())).isNotEqualTo(Status.OPTIMAL);
            assertThat(check.apply(planted.x(), Vectors.scaled(-1, planted.duals())))
                    .isNotEqualTo(Status.OPTIMAL);
        }
    }

    @Test
    void theCheckSeesAnErrorAlongANarrowValley() {
        // The point lies 1 away from the solution (1, 1), where the gradient is only 1e-12.
        FitProblem problem = of(new double[][] {{1, 1}, {1e-6, 0}, {0, 0}}, new double[] {2, 1e-6, 1e-3});
        Verdict verdict =
                FitCheck.of(problem, new FitPoint(new double[] {2, 0}, new double[0]), 1e-8, true, Budget.unlimited());
        assertThat(verdict.residuals().dual()).isGreaterThan(1e-4);
    }

    @Test
    void refinementKeepsAllDigitsUnderLargeResiduals() {
        // Seventh differences vanish on polynomials of degree 6, so these residuals leave the coefficients at exactly
        // 1.
        double[] differences = {1, -7, 21, -35, 35, -21, 7, -1};
        double[][] a = IntStream.range(0, 24)
                .mapToObj(i ->
                        IntStream.range(0, 7).mapToDouble(j -> Math.pow(i, j)).toArray())
                .toArray(double[][]::new);
        double[] b = IntStream.range(0, 24)
                .mapToDouble(i -> Arrays.stream(a[i]).sum() + 1e7 * differences[i % 8])
                .toArray();
        assertClose(solve(of(a, b), FitMethod.QR).x(), Vectors.filled(7, 1), 1e-12);
    }

    @ParameterizedTest
    @EnumSource(names = {"QR", "SVD", "RECURSIVE"})
    void aShortRankGivesTheShortestSolution(FitMethod method) {
        FitSolution solution = solve(of(new double[][] {{1, 1000, 0}, {2, 2000, 1}}, new double[] {5, 13}), method);
        assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
        assertClose(solution.x(), new double[] {5 / 1000001.0, 5000 / 1000001.0, 3}, 1e-9);
    }

    @ParameterizedTest
    @CsvSource({"1, 1000", "0.9, 1000", "1, 7", "0.8, 20"})
    void everyRecursiveEstimateIsTheWeightedSolution(double forgetting, int window) {
        Random random = new Random(3);
        double[][] a =
                Stream.generate(() -> random.doubles(3).toArray()).limit(270).toArray(double[][]::new);
        double[] b = random.doubles(a.length).toArray();
        FitSolution solution = LeastSquaresSolver.solve(
                of(a, b), new FitOptions(FitMethod.RECURSIVE, 1e-8, 1, 0, forgetting, window), Budget.unlimited());
        assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
        assertThat(solution.estimates()[1][0]).isNaN();
        for (int last = 2; last < a.length; last += 3) {
            int first = Math.max(0, last + 1 - window);
            double[][] rows = Arrays.copyOfRange(a, first, last + 1);
            double[] values = Arrays.copyOfRange(b, first, last + 1);
            for (int i = 0; i < rows.length; i++) {
                double factor = Math.pow(forgetting, 0.5 * (rows.length - 1 - i));
                rows[i] = Vectors.scaled(factor, rows[i]);
                values[i] *= factor;
            }
            assertThat(solution.estimates()[last])
                    .containsExactly(solve(of(rows, values), FitMethod.SVD).x(), within(1e-10));
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theSparsePathAgreesWithTheDenseOne(boolean bounded) {
        int n = 120;
        double[][] a = new double[2 * n - 1][n];
        double[] b = new double[a.length];
        for (int j = 0; j < n; j++) {
            a[j][j] = 1;
            b[j] = Math.sin(j / 9.0) + 0.2 * Math.cos(j * j);
            if (j > 0) {
                a[n + j - 1][j] = 5;
                a[n + j - 1][j - 1] = -5;
            }
        }
        FitProblem problem = of(a, b).withBounds(
                        Vectors.filled(n, bounded ? -0.5 : Double.NEGATIVE_INFINITY),
                        Vectors.filled(n, Double.POSITIVE_INFINITY));
        FitSolution sparse = solve(problem, FitMethod.AUTO);
        assertThat(sparse.method()).isEqualTo(FitMethod.GAUSS_NEWTON);
        assertThat(sparse.status()).isEqualTo(Status.OPTIMAL);
        assertThat(sparse.x()).containsExactly(solve(problem, FitMethod.QR).x(), within(1e-8));
    }

    @ParameterizedTest
    @CsvSource({"110, QR", "700, GAUSS_NEWTON"})
    void aSparseFitDoesNotDriftAlongWhatTheDataCannotSee(int n, FitMethod expected) {
        // Only differences are measured, each twice, with the mean sin j.
        Triplets entries = new Triplets();
        double[] b = new double[2 * (n - 1)];
        for (int i = 0; i < b.length; i++) {
            entries.add(i, i / 2, -1);
            entries.add(i, i / 2 + 1, 1);
            b[i] = Math.sin(i >> 1) + (i % 2 - 0.5);
        }
        FitSolution solution = solve(
                FitProblem.of(new MatrixResiduals(entries.toMatrix(b.length, n), b), new double[n]), FitMethod.AUTO);
        assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
        assertThat(solution.method()).isEqualTo(expected);
        assertThat(solution.x()[6] - solution.x()[5]).isCloseTo(Math.sin(5), within(1e-9));
        assertThat(Arrays.stream(solution.x()).average().orElseThrow()).isCloseTo(0, within(1e-2));
    }

    @Test
    void manyRowsGiveTheSameBitsEveryTime() {
        Planted planted = Planted.draw(new Random(8), 20_000, 3, 0, false);
        double[] first = solve(planted.problem(), FitMethod.LEVENBERG_MARQUARDT).x();
        assertClose(first, planted.x(), 1e-9);
        assertThat(solve(planted.problem(), FitMethod.LEVENBERG_MARQUARDT).x()).containsExactly(first);
    }

    @ParameterizedTest
    @EnumSource(names = {"QR", "RECURSIVE", "LEVENBERG_MARQUARDT"})
    void aCancelEndsInTheMiddleOfAPass(FitMethod method) {
        Budget cancelled = new Budget(Double.POSITIVE_INFINITY, Budget.NO_CAP, Long.MAX_VALUE, () -> true, line -> {});
        FitProblem problem = Planted.draw(new Random(8), 5000, 3, 0, false).problem();
        assertThat(LeastSquaresSolver.solve(problem, FitOptions.of(method), cancelled)
                        .status())
                .isEqualTo(Status.CANCELLED);
    }
}
