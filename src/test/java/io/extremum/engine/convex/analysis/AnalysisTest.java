package io.extremum.engine.convex.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.extremum.engine.convex.ConvexOptions;
import io.extremum.engine.convex.ConvexSolver;
import io.extremum.engine.convex.analysis.Parametric.Breakpoint;
import io.extremum.engine.convex.analysis.Parametric.Curve;
import io.extremum.engine.convex.analysis.Ranging.Range;
import io.extremum.engine.convex.model.ConvexMethod;
import io.extremum.engine.convex.model.ConvexSolution;
import io.extremum.engine.convex.model.QuadraticProgram;
import io.extremum.engine.linalg.SparseMatrix;
import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.solve.Budget;
import io.extremum.engine.solve.Status;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class AnalysisTest {
    private static final double INF = Double.POSITIVE_INFINITY;
    private static final double TOLERANCE = 1e-8;
    private static final int TRIALS = Integer.getInteger("trials", 20);

    /** Maximize 3x + 5y subject to x ≤ 4, 2y ≤ 12 and 3x + 2y ≤ 18: the optimum is (2, 6). */
    private static final QuadraticProgram MIX = linear(
            true,
            new double[] {3, 5},
            new double[][] {{1, 0}, {0, 2}, {3, 2}},
            Vectors.filled(3, -INF),
            new double[] {4, 12, 18},
            INF);

    @Test
    void rangesOfAProductMixAreThoseWorkedOutFromItsPicture() {
        Ranging ranging = rangingOf(MIX);

        assertThat(ends(ranging.costs())).containsExactly(new double[] {0, 7.5, 2, INF}, within(1e-12));
        assertThat(ends(ranging.sides())).containsExactly(new double[] {2, INF, 6, 18, 12, 24}, within(1e-12));
    }

    @Test
    void theAnswerHoldsJustInsideARangeAndChangesJustOutside() {
        for (int seed = 0; seed < TRIALS; seed++) {
            QuadraticProgram program = random(new Random(seed), 5, 8, 1);
            ConvexSolution optimum = solve(program);
            Ranging ranging = rangingOf(program);
            for (int j = 0; j < program.variableCount(); j++) {
                for (double shift : probes(ranging.costs().get(j), program.c()[j])) {
                    double[] x = solve(new Drift.OfCosts(unit(8, j)).at(program, shift))
                            .x();
                    assertThat(isSame(x, optimum.x()))
                            .isEqualTo(holds(ranging.costs().get(j), program.c()[j] + shift));
                }
            }
            for (int i = 0; i < program.rowCount(); i++) {
                double side = Double.isFinite(program.rowUpper()[i]) ? program.rowUpper()[i] : program.rowLower()[i];
                for (double shift : probes(ranging.sides().get(i), side)) {
                    ConvexSolution moved = solve(new Drift.OfSides(unit(5, i)).at(program, shift));
                    assertThat(moved.status() == Status.OPTIMAL && isSame(moved.rowDuals(), optimum.rowDuals()))
                            .as("seed %d row %d", seed, i)
                            .isEqualTo(holds(ranging.sides().get(i), side + shift));
                }
            }
        }
    }

    @Test
    void aConflictIsInfeasibleAndFeasibleWithoutAnyOneMember() {
        for (int seed = 0; seed < TRIALS; seed++) {
            QuadraticProgram program = random(new Random(seed), 20, 6, -1);

            Conflict conflict = ConflictSearch.of(program, solve(program).certificate(), TOLERANCE, Budget.unlimited());

            assertThat(conflict.isIrreducible()).isTrue();
            assertThat(solve(only(program, conflict.sides())).status()).isEqualTo(Status.INFEASIBLE);
            for (Side side : conflict.sides()) {
                List<Side> rest = new ArrayList<>(conflict.sides());
                rest.remove(side);
                assertThat(solve(only(program, rest)).status())
                        .as("seed %d", seed)
                        .isEqualTo(Status.OPTIMAL);
            }
        }
    }

    @Test
    void aConflictThatOnlyIntegersHaveIsFound() {
        double[][] rows = {{1, 1, 1}, {4, 4, 0}, {1, 0, -1}, {2, 2, 0}};
        QuadraticProgram program =
                linear(false, new double[3], rows, new double[] {-INF, 5, -3, -INF}, new double[] {9, INF, INF, 3}, 5);

        Conflict conflict =
                ConflictSearch.ofIntegers(program, new boolean[] {true, true, true}, TOLERANCE, Budget.unlimited());

        assertThat(conflict).isEqualTo(new Conflict(List.of(new Side(true, 1, false), new Side(true, 3, true)), true));
    }

    @Test
    void theSmallestRelaxationMendsTheProgramAndALesserOneDoesNot() {
        for (int seed = 0; seed < TRIALS; seed++) {
            QuadraticProgram program = random(new Random(seed), 20, 6, -1);
            double boundWeight = seed % 2 == 0 ? INF : 0.5;

            SmallestRelaxation relaxation = SmallestRelaxation.of(
                    program, new boolean[6], side -> side.isRow() ? 1 : boundWeight, TOLERANCE, Budget.unlimited());

            assertThat(solve(moved(program, relaxation, 1 + 1e-9)).status()).isEqualTo(Status.OPTIMAL);
            assertThat(solve(moved(program, relaxation, 0.999)).status()).isEqualTo(Status.INFEASIBLE);
        }
    }

    @Test
    void theCheaperSideGivesWay() {
        double[][] rows = {{1, 1}, {2, 2}};
        QuadraticProgram program =
                linear(false, new double[2], rows, new double[] {5, -INF}, new double[] {INF, 6}, INF);

        SmallestRelaxation relaxation = SmallestRelaxation.of(
                program,
                new boolean[2],
                side -> side.isRow() ? 3 - 2 * side.index() : INF,
                TOLERANCE,
                Budget.unlimited());

        assertThat(relaxation.total()).isEqualTo(4);
        assertThat(relaxation.moves()).containsExactly(new SmallestRelaxation.Move(new Side(true, 1, true), 10));
    }

    @Test
    void aCapacityHasItsBreakpointsAndAnEndOfFeasibility() {
        Curve curve = Parametric.trace(MIX, new Drift.OfSides(unit(3, 2)), -30, 30, TOLERANCE, Budget.unlimited());

        assertThat(curve.outside()).isEqualTo(Status.INFEASIBLE);
        assertThat(curve.breakpoints().stream().mapToDouble(Breakpoint::t).toArray())
                .containsExactly(new double[] {-18, -6, 6, 30}, within(1e-9));
        assertThat(curve.breakpoints().stream()
                        .mapToDouble(Breakpoint::objective)
                        .toArray())
                .containsExactly(new double[] {0, 30, 42, 42}, within(1e-9));
    }

    /** The third equation is the sum of the others, so its side cannot move alone. */
    @Test
    void anOptimumAtASingleParameterIsFound() {
        double[][] rows = {{1, 1, 0}, {0, 1, 1}, {1, 2, 1}, {1, 0, -1}};
        double[] sides = {0.1, 0.2, 0.3, -0.1};
        QuadraticProgram program = linear(false, new double[] {1, 1, 1}, rows, sides, sides, INF);

        Curve curve = Parametric.trace(program, new Drift.OfSides(unit(4, 2)), -2, 3, TOLERANCE, Budget.unlimited());

        assertThat(curve.breakpoints())
                .singleElement()
                .satisfies(point -> assertThat(point.t()).isZero());
    }

    @Test
    void aCurveAgreesWithSolvesAlongIt() {
        for (int seed = 0; seed < TRIALS; seed++) {
            Random random = new Random(seed);
            QuadraticProgram boxed = random(random, 6, 9, 1);
            QuadraticProgram program = seed % 4 == 1 ? boxed.withBounds(boxed.lower(), Vectors.filled(9, INF)) : boxed;
            Drift drift = seed % 2 == 0
                    ? new Drift.OfSides(random.doubles(6, -1, 1).toArray())
                    : new Drift.OfCosts(random.doubles(9, -1, 1).toArray());

            Curve curve = Parametric.trace(program, drift, -20, 20, TOLERANCE, Budget.unlimited());

            assertThat(curve.isComplete()).as("seed %d", seed).isTrue();
            for (double t = -19.9; t < 20; t += 2.1) {
                ConvexSolution solution = solve(drift.at(program, t));
                double expected = valueOn(curve, t);
                assertThat(solution.status())
                        .as("seed %d", seed)
                        .isEqualTo(Double.isNaN(expected) ? curve.outside() : Status.OPTIMAL);
                if (solution.status() == Status.OPTIMAL) {
                    assertThat(solution.objective()).isCloseTo(expected, within(1e-7 * (1 + Math.abs(expected))));
                }
            }
        }
    }

    private static double valueOn(Curve curve, double t) {
        double value = Double.NaN;
        for (Breakpoint point : curve.breakpoints()) {
            value = point.t() <= t ? point.objective() + point.slope() * (t - point.t()) : value;
        }
        return value;
    }

    /** One-sided rows that the point of ones keeps if the margin is positive, and breaks if it is negative. */
    private static QuadraticProgram random(Random random, int m, int n, double margin) {
        double[][] rows = new double[m][];
        double[] rowLower = new double[m];
        double[] rowUpper = new double[m];
        for (int i = 0; i < m; i++) {
            double size = Math.pow(10, random.nextDouble(-1, 1));
            rows[i] = random.doubles(n, -size, size).toArray();
            double activity = Arrays.stream(rows[i]).sum();
            double room = margin * size * random.nextDouble(0.3, 1);
            boolean isUpper = random.nextBoolean();
            rowLower[i] = isUpper ? -INF : activity - room;
            rowUpper[i] = isUpper ? activity + room : INF;
        }
        return linear(random.nextBoolean(), random.doubles(n, -5, 5).toArray(), rows, rowLower, rowUpper, 3);
    }

    private static QuadraticProgram linear(
            boolean maximize, double[] c, double[][] rows, double[] rowLower, double[] rowUpper, double upper) {
        int n = c.length;
        return new QuadraticProgram(
                maximize,
                SparseMatrix.zero(n, n),
                c,
                0,
                SparseMatrix.ofRows(n, rows),
                rowLower,
                rowUpper,
                new double[n],
                Vectors.filled(n, upper));
    }

    private static QuadraticProgram only(QuadraticProgram program, List<Side> sides) {
        int m = program.rowCount();
        int n = program.variableCount();
        QuadraticProgram part = program.withoutObjective()
                .withRows(program.a(), Vectors.filled(m, -INF), Vectors.filled(m, INF))
                .withBounds(Vectors.filled(n, -INF), Vectors.filled(n, INF));
        sides.forEach(side -> side.set(part, side.in(program)));
        return part;
    }

    private static QuadraticProgram moved(QuadraticProgram program, SmallestRelaxation relaxation, double share) {
        QuadraticProgram copy = only(program, Side.allOf(program));
        for (SmallestRelaxation.Move move : relaxation.moves()) {
            double from = move.side().in(program);
            move.side().set(copy, from + share * (move.to() - from));
        }
        return copy;
    }

    private static double[] probes(Range range, double datum) {
        return Arrays.stream(
                        new double[] {range.from() - 1e-4, range.from() + 1e-4, range.to() - 1e-4, range.to() + 1e-4})
                .filter(Double::isFinite)
                .map(value -> value - datum)
                .toArray();
    }

    private static boolean holds(Range range, double value) {
        return range.from() < value && value < range.to();
    }

    private static boolean isSame(double[] one, double[] other) {
        double[] difference = one.clone();
        Vectors.addScaled(-1, other, difference);
        return Vectors.maxNorm(difference) < 1e-7;
    }

    private static double[] ends(List<Range> ranges) {
        return ranges.stream()
                .flatMapToDouble(range -> Arrays.stream(new double[] {range.from(), range.to()}))
                .toArray();
    }

    private static double[] unit(int length, int one) {
        double[] vector = new double[length];
        vector[one] = 1;
        return vector;
    }

    private static Ranging rangingOf(QuadraticProgram program) {
        return Ranging.of(program, solve(program).basis(), TOLERANCE, Budget.unlimited())
                .orElseThrow();
    }

    private static ConvexSolution solve(QuadraticProgram program) {
        return ConvexSolver.solve(
                program, new ConvexOptions(ConvexMethod.INTERIOR_POINT, TOLERANCE), Budget.unlimited());
    }
}
