package io.extremum.engine.convex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.extremum.engine.convex.model.Basis;
import io.extremum.engine.convex.model.Basis.Standing;
import io.extremum.engine.convex.model.ConvexMethod;
import io.extremum.engine.convex.model.ConvexSolution;
import io.extremum.engine.convex.model.QuadraticProgram;
import io.extremum.engine.convex.simplex.Ending;
import io.extremum.engine.convex.simplex.Simplex;
import io.extremum.engine.linalg.SparseMatrix;
import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.solve.Budget;
import io.extremum.engine.solve.Iteration;
import io.extremum.engine.solve.Status;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SimplexSolveTest {
    private static final double INF = Double.POSITIVE_INFINITY;
    private static final int TRIALS = Integer.getInteger("trials", 100);

    @ParameterizedTest
    @EnumSource(names = {"DUAL_SIMPLEX", "PRIMAL_SIMPLEX", "INTERIOR_POINT"})
    void endsAtAVertexWithThePlantedObjectiveInAnyUnits(ConvexMethod method) {
        for (int seed = 0; seed < TRIALS; seed++) {
            PlantedProgram planted = planted(seed);

            ConvexSolution solution = solve(planted.program(), method, null);

            assertOptimal(solution, planted.objective(), seed);
            assertThat(solution.method()).isEqualTo(method);
            assertVertex(planted.program(), solution, seed);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"DUAL_SIMPLEX", "PRIMAL_SIMPLEX"})
    void recoversFromAnyBasisEvenOfTheWrongSize(ConvexMethod method) {
        for (int seed = 0; seed < TRIALS; seed++) {
            PlantedProgram planted = planted(seed);
            Random random = new Random(seed);
            Basis start = Basis.ofRows(planted.program());
            List<Standing> standings = List.of(Standing.values());
            Arrays.setAll(start.variables(), j -> standings.get(random.nextInt(4)));
            Arrays.setAll(start.rows(), i -> standings.get(random.nextInt(4)));

            assertOptimal(solve(planted.program(), method, start), planted.objective(), seed);
        }
    }

    /** With moved sides and the opposite sense, the programs are of all three kinds. */
    @ParameterizedTest
    @EnumSource(names = {"DUAL_SIMPLEX", "PRIMAL_SIMPLEX"})
    void agreesWithTheInteriorPointOnProgramsWithoutAnOptimum(ConvexMethod method) {
        List<Status> seen = new ArrayList<>();
        for (int seed = 0; seed < TRIALS; seed++) {
            QuadraticProgram p = planted(seed).program();
            double stretch = seed % 2 == 0 ? 1 : 1.5;
            QuadraticProgram changed = p.withCosts(Vectors.scaled(-1, p.c()))
                    .withRows(p.a(), Vectors.scaled(stretch, p.rowLower()), Vectors.scaled(stretch, p.rowUpper()));

            ConvexSolution solution = solve(changed, method, null);

            assertThat(solution.status())
                    .as("seed %d", seed)
                    .isEqualTo(solve(changed, ConvexMethod.INTERIOR_POINT, null).status());
            seen.add(solution.status());
        }
        assertThat(seen).containsOnly(Status.OPTIMAL, Status.INFEASIBLE, Status.UNBOUNDED);
    }

    @Test
    void anOptimalBasisNeedsNoPivotAndAChangedProgramFew() {
        QuadraticProgram program = assignment(25, 100);
        ConvexSolution cold = solve(program, ConvexMethod.DUAL_SIMPLEX, null);
        int used = Arrays.stream(cold.x()).boxed().toList().indexOf(1.0);
        double[] upper = program.upper().clone();
        upper[used] = 0;
        double[] costs = program.c().clone();
        costs[used] += 1000;
        QuadraticProgram barred = program.withBounds(program.lower(), upper);
        double optimum = solve(barred, ConvexMethod.INTERIOR_POINT, null).objective();

        ConvexSolution afterBound = solve(barred, ConvexMethod.AUTO, cold.basis());
        ConvexSolution afterCost = solve(program.withCosts(costs), ConvexMethod.AUTO, cold.basis());

        assertThat(solve(program, ConvexMethod.AUTO, cold.basis()).iterations()).isZero();
        assertOptimal(afterBound, optimum, 0);
        assertOptimal(afterCost, optimum, 0);
        assertThat(afterBound.method()).isEqualTo(ConvexMethod.DUAL_SIMPLEX);
        assertThat(afterCost.method()).isEqualTo(ConvexMethod.PRIMAL_SIMPLEX);
        assertThat(afterBound.iterations()).isLessThan(cold.iterations() / 3);
    }

    /** Costs of 0 and 1 only make nearly every pivot degenerate, and the optimal face large. */
    @ParameterizedTest
    @EnumSource(names = {"DUAL_SIMPLEX", "PRIMAL_SIMPLEX", "INTERIOR_POINT"})
    void aDegenerateAssignmentEndsInWholeNumbers(ConvexMethod method) {
        ConvexSolution solution = solve(assignment(40, 2), method, null);

        assertOptimal(solution, 0, 0);
        assertThat(solution.x()).containsOnly(0, 1);
    }

    @Test
    void bealesExampleDoesNotCycle() {
        QuadraticProgram beale = new QuadraticProgram(
                false,
                SparseMatrix.zero(4, 4),
                new double[] {-0.75, 150, -0.02, 6},
                0,
                SparseMatrix.ofRows(4, new double[][] {{0.25, -60, -0.04, 9}, {0.5, -90, -0.02, 3}, {0, 0, 1, 0}}),
                Vectors.filled(3, -INF),
                new double[] {0, 0, 1},
                new double[4],
                Vectors.filled(4, INF));
        Simplex simplex = new Simplex(beale, 1e-8, Budget.unlimited());

        assertThat(simplex.solvePrimal(Budget.unlimited())).isEqualTo(Ending.OPTIMAL);
        assertThat(beale.objective(simplex.point().x())).isCloseTo(-0.05, within(1e-14));
    }

    @ParameterizedTest
    @EnumSource(names = {"DUAL_SIMPLEX", "PRIMAL_SIMPLEX"})
    void aStoppedRunCanBeTakenUpFromItsBasis(ConvexMethod method) {
        QuadraticProgram program = assignment(20, 100);
        List<Iteration> history = new ArrayList<>();
        ConvexOptions options = new ConvexOptions(method, 1e-8);

        ConvexSolution capped =
                ConvexSolver.solve(program, options, new Budget(INF, 7, Long.MAX_VALUE, () -> false, line -> {}));
        ConvexSolution resumed = ConvexSolver.solve(
                program,
                new ConvexOptions(method, 1e-8, capped.basis()),
                new Budget(INF, Budget.NO_CAP, Long.MAX_VALUE, () -> false, history::add));

        assertThat(capped.status()).isEqualTo(Status.ITERATION_LIMIT);
        assertThat(capped.iterations()).isEqualTo(7);
        assertOptimal(resumed, solve(program, ConvexMethod.INTERIOR_POINT, null).objective(), 0);
        assertThat(history).hasSize(resumed.iterations() + 1);
        assertThat(history.get(history.size() - 1).objective()).isCloseTo(resumed.objective(), within(1e-2));
    }

    private static PlantedProgram planted(int seed) {
        Random random = new Random(seed);
        return PlantedProgram.of(random, random.nextInt(40), 1 + random.nextInt(50), 0, seed % 4);
    }

    private static QuadraticProgram assignment(int size, int costLevels) {
        int n = size * size;
        double[][] rows = new double[2 * size][n];
        for (int j = 0; j < n; j++) {
            rows[j / size][j] = 1;
            rows[size + j % size][j] = 1;
        }
        double[] costs = new Random(2).ints(n, 0, costLevels).asDoubleStream().toArray();
        double[] ones = Vectors.filled(2 * size, 1);
        return new QuadraticProgram(
                false,
                SparseMatrix.zero(n, n),
                costs,
                0,
                SparseMatrix.ofRows(n, rows),
                ones,
                ones,
                new double[n],
                Vectors.filled(n, INF));
    }

    private static ConvexSolution solve(QuadraticProgram program, ConvexMethod method, Basis start) {
        return ConvexSolver.solve(program, new ConvexOptions(method, 1e-8, start), Budget.unlimited());
    }

    private static void assertOptimal(ConvexSolution solution, double objective, int seed) {
        assertThat(solution.status())
                .as("seed %d %s", seed, solution.residuals())
                .isEqualTo(Status.OPTIMAL);
        assertThat(solution.objective())
                .as("seed %d", seed)
                .isCloseTo(objective, within(1e-7 * (3 + Math.abs(objective))));
    }

    private static void assertVertex(QuadraticProgram program, ConvexSolution solution, int seed) {
        Basis basis = solution.basis();
        assertThat(basis).as("seed %d", seed).isNotNull();
        assertThat(Stream.concat(Arrays.stream(basis.variables()), Arrays.stream(basis.rows())))
                .filteredOn(standing -> standing == Standing.BASIC)
                .hasSize(program.rowCount());
        for (int j = 0; j < program.variableCount(); j++) {
            Standing standing = basis.variables()[j];
            if (standing == Standing.AT_LOWER || standing == Standing.AT_UPPER) {
                double bound = (standing == Standing.AT_LOWER ? program.lower() : program.upper())[j];
                assertThat(solution.x()[j]).as("seed %d", seed).isCloseTo(bound, within(1e-8 * Math.abs(bound)));
            }
        }
    }
}
