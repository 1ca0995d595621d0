package io.extremum.engine.convex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.extremum.engine.convex.model.Certificate;
import io.extremum.engine.convex.model.ConvexMethod;
import io.extremum.engine.convex.model.ConvexSolution;
import io.extremum.engine.convex.model.QuadraticProgram;
import io.extremum.engine.linalg.SparseMatrix;
import io.extremum.engine.linalg.Triplets;
import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.solve.Budget;
import io.extremum.engine.solve.Iteration;
import io.extremum.engine.solve.Status;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InteriorPointSolveTest {
    private static final double INF = Double.POSITIVE_INFINITY;
    private static final ConvexOptions OPTIONS = new ConvexOptions(ConvexMethod.INTERIOR_POINT, 1e-8);
    private static final int TRIALS = 100;

    @ParameterizedTest
    @CsvSource({"0, 0", "0, 3", "4, 0", "4, 3", "4, 5", "60, 0", "60, 5"})
    void findsPlantedOptimaInAnyUnits(int rank, int decades) {
        for (int seed = 0; seed < TRIALS; seed++) {
            Random random = new Random(seed);
            PlantedProgram planted =
                    PlantedProgram.of(random, random.nextInt(30), 1 + random.nextInt(40), rank, decades);
            ConvexSolution solution = solve(planted.program());
            assertThat(solution.status())
                    .as("seed %d %s", seed, solution.residuals())
                    .isEqualTo(Status.OPTIMAL);
            assertThat(solution.objective())
                    .as("seed %d", seed)
                    .isCloseTo(planted.objective(), within(1e-7 * (3 + Math.abs(planted.objective()))));
        }
    }

    /** In these the optima form a half-line, far along which the objective is lost to cancellation. */
    @ParameterizedTest
    @CsvSource({"417", "1505", "2961"})
    void doesNotRunAwayAlongAnUnboundedFace(int seed) {
        Random random = new Random(seed);
        PlantedProgram planted = PlantedProgram.of(random, random.nextInt(30), 1 + random.nextInt(40), 4, 5);
        assertThat(solve(planted.program()).objective()).isCloseTo(planted.objective(), within(1e-6));
    }

    @Test
    void provesThatNoPointBeatsThePlantedOptimum() {
        for (int seed = 0; seed < TRIALS; seed++) {
            Random random = new Random(seed);
            PlantedProgram planted = PlantedProgram.of(random, random.nextInt(30), 1 + random.nextInt(40), 0, seed % 3);
            QuadraticProgram program = withObjectiveAtMost(planted.program(), planted.objective() - 0.01);
            ConvexSolution solution = solve(program);
            assertThat(solution.status()).as("seed %d", seed).isEqualTo(Status.INFEASIBLE);
            Certificate.Infeasibility ray = (Certificate.Infeasibility) solution.certificate();
            assertThat(weighedSides(ray.rows(), program.rowLower(), program.rowUpper())
                            + weighedSides(ray.bounds(), program.lower(), program.upper()))
                    .isPositive();
        }
    }

    @Test
    void maximizingGivesAnOptimumOrARayButNeverFails() {
        int rays = 0;
        for (int seed = 0; seed < TRIALS; seed++) {
            Random random = new Random(seed);
            QuadraticProgram p = PlantedProgram.of(random, random.nextInt(30), 1 + random.nextInt(40), 0, seed % 3)
                    .program();
            ConvexSolution solution = solve(new QuadraticProgram(
                    true, p.q(), p.c(), 0, p.a(), p.rowLower(), p.rowUpper(), p.lower(), p.upper()));
            assertThat(solution.status()).as("seed %d", seed).isIn(Status.OPTIMAL, Status.UNBOUNDED);
            if (solution.certificate() instanceof Certificate.Unboundedness ray) {
                assertThat(Vectors.dot(p.c(), ray.direction())).isPositive();
                rays++;
            }
        }
        assertThat(rays).isGreaterThan(TRIALS / 4);
    }

    @Test
    void dualsAndHistoryOfAMaximizationAreInItsOwnSense() {
        QuadraticProgram mix = new QuadraticProgram(
                true,
                SparseMatrix.zero(2, 2),
                new double[] {3, 5},
                1,
                SparseMatrix.ofRows(2, new double[][] {{1, 2}, {3, 1}}),
                new double[] {-INF, -INF},
                new double[] {14, 17},
                new double[2],
                new double[] {INF, INF});
        List<Iteration> history = new ArrayList<>();
        ConvexSolution solution = ConvexSolver.solve(
                mix, OPTIONS, new Budget(INF, Budget.NO_CAP, Long.MAX_VALUE, () -> false, history::add));
        assertThat(solution.x()).containsExactly(new double[] {4, 5}, within(1e-12));
        assertThat(solution.rowDuals()).containsExactly(new double[] {2.4, 0.2}, within(1e-12));
        assertThat(history.get(history.size() - 1).objective()).isCloseTo(38, within(1e-5));
    }

    /** The convex function nearest to a concave parabola is its mean; the multipliers grow like n³. */
    @Test
    void reachesMultipliersFarAboveTheStartingPoint() {
        int n = 2000;
        Triplets identity = new Triplets();
        Triplets differences = new Triplets();
        double[] c = new double[n];
        for (int j = 0; j < n; j++) {
            identity.add(j, j, 1);
            c[j] = Math.pow(2.0 * j / (n - 1) - 1, 2);
            for (int k = 0; k < 3 && j + 2 < n; k++) {
                differences.add(j, j + k, k == 1 ? -2 : 1);
            }
        }
        ConvexSolution solution = solve(new QuadraticProgram(
                false,
                identity.toMatrix(n, n),
                c,
                0,
                differences.toMatrix(n - 2, n),
                new double[n - 2],
                Vectors.filled(n - 2, INF),
                Vectors.filled(n, -INF),
                Vectors.filled(n, INF)));
        assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
        assertThat(solution.x())
                .containsExactly(Vectors.filled(n, -Arrays.stream(c).average().orElseThrow()), within(1e-5));
    }

    @Test
    void aCapOrACancelReturnsAPointWithinItsBounds() {
        QuadraticProgram program =
                PlantedProgram.of(new Random(1), 60, 90, 0, 0).program();
        List<Iteration> history = new ArrayList<>();
        ConvexSolution capped =
                ConvexSolver.solve(program, OPTIONS, new Budget(INF, 2, Long.MAX_VALUE, () -> false, line -> {}));
        ConvexSolution cancelled = ConvexSolver.solve(
                program,
                OPTIONS,
                new Budget(INF, Budget.NO_CAP, Long.MAX_VALUE, () -> history.size() > 2, history::add));
        assertThat(capped.status()).isEqualTo(Status.ITERATION_LIMIT);
        assertThat(capped.iterations()).isEqualTo(2);
        assertThat(cancelled.status()).isEqualTo(Status.CANCELLED);
        for (int j = 0; j < program.variableCount(); j++) {
            assertThat(cancelled.x()[j]).isBetween(program.lower()[j], program.upper()[j]);
        }
    }

    private static ConvexSolution solve(QuadraticProgram program) {
        return ConvexSolver.solve(program, OPTIONS, Budget.unlimited());
    }

    private static double weighedSides(double[] weights, double[] lower, double[] upper) {
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            sum += weights[i] == 0 ? 0 : weights[i] * (weights[i] > 0 ? lower[i] : upper[i]);
        }
        return sum;
    }

    private static QuadraticProgram withObjectiveAtMost(QuadraticProgram p, double limit) {
        int m = p.rowCount();
        double[][] rows = new double[m + 1][p.variableCount()];
        for (int i = 0; i < m; i++) {
            int row = i;
            Arrays.setAll(rows[i], j -> p.a().get(row, j));
        }
        rows[m] = p.c();
        double[] rowLower = Arrays.copyOf(p.rowLower(), m + 1);
        double[] rowUpper = Arrays.copyOf(p.rowUpper(), m + 1);
        rowLower[m] = -INF;
        rowUpper[m] = limit - p.offset();
        return new QuadraticProgram(
                false,
                p.q(),
                p.c(),
                0,
                SparseMatrix.ofRows(p.variableCount(), rows),
                rowLower,
                rowUpper,
                p.lower(),
                p.upper());
    }
}
