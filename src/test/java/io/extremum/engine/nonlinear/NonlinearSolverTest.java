package io.extremum.engine.nonlinear;

import static io.extremum.engine.nonlinear.testing.Sketch.INF;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.extremum.engine.expression.Op;
import io.extremum.engine.nonlinear.model.NonlinearMethod;
import io.extremum.engine.nonlinear.model.NonlinearOptions;
import io.extremum.engine.nonlinear.model.NonlinearPoint;
import io.extremum.engine.nonlinear.model.NonlinearProgram;
import io.extremum.engine.nonlinear.model.NonlinearSolution;
import io.extremum.engine.nonlinear.model.NonlinearSolution.Optimum;
import io.extremum.engine.nonlinear.testing.KnownPrograms;
import io.extremum.engine.nonlinear.testing.Sketch;
import io.extremum.engine.nonlinear.testing.Sketch.Term;
import io.extremum.engine.solve.Budget;
import io.extremum.engine.solve.Iteration;
import io.extremum.engine.solve.Status;
import io.extremum.engine.solve.TooLargeException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class NonlinearSolverTest {
    private static final NonlinearOptions INTERIOR =
            NonlinearOptions.DEFAULT.withMethod(NonlinearMethod.INTERIOR_POINT);

    private final Sketch s = new Sketch();
    private final List<Iteration> history = new ArrayList<>();

    @Test
    void aMaximizationIsReportedInTheUsersSense() {
        NonlinearSolution solution = NonlinearSolver.solve(rightTriangle(), NonlinearOptions.DEFAULT, capped(100));
        assertThat(solution.objective()).isCloseTo(1, within(1e-7));
        assertThat(solution.point().rowDuals()[0]).isCloseTo(0.25, within(1e-7));
        assertThat(solution.message()).contains("local maximum");
        assertThat(history).hasSize(solution.iterations() + 1);
        assertThat(history.get(0).objective()).isCloseTo(0.96, within(1e-12));
    }

    @Test
    void aWarmStartAtTheAnswerStaysThere() {
        NonlinearProgram program = rightTriangle();
        NonlinearSolution cold = solve(program, INTERIOR);
        NonlinearSolution warm = solve(program, INTERIOR.withWarmStart(cold.point()));
        assertThat(warm.status()).isEqualTo(Status.OPTIMAL);
        assertThat(warm.iterations()).isLessThanOrEqualTo(1);
    }

    @Test
    void aWarmStartHalvesTheWorkAfterASmallChange() {
        NonlinearSolution earlier = solve(KnownPrograms.hs71(25), INTERIOR);
        NonlinearSolution cold = solve(KnownPrograms.hs71(25.1), INTERIOR);
        NonlinearSolution warm = solve(KnownPrograms.hs71(25.1), INTERIOR.withWarmStart(earlier.point()));
        assertThat(warm.objective()).isCloseTo(cold.objective(), within(1e-6));
        assertThat(2 * warm.iterations()).isLessThanOrEqualTo(cold.iterations());
    }

    @Test
    void aWarmStartFromAnotherProblemStillEndsAtTheMinimum() {
        for (int seed = 0; seed < 30; seed++) {
            KnownPrograms.Planted planted = KnownPrograms.planted(seed, 8, 0);
            NonlinearSolution other =
                    solve(KnownPrograms.planted(seed + 100, 8, 0).program(), INTERIOR);
            NonlinearSolution warm = solve(planted.program(), INTERIOR.withWarmStart(other.point()));
            assertThat(warm.point().x()).as("seed %d", seed).containsExactly(planted.x(), within(1e-4));
        }
    }

    @Test
    void manyStartsListHimmelblausFourMinimaRepeatably() {
        Term x = s.variable(-5, 5, 0);
        Term y = s.variable(-5, 5, 0);
        NonlinearProgram program = s.minimize(x.squared()
                .plus(y)
                .plus(-11)
                .squared()
                .plus(y.squared().plus(x).plus(-7).squared()));
        NonlinearOptions options = NonlinearOptions.DEFAULT.withStarts(40).withSeed(3);
        NonlinearSolution solution = solve(program, options);
        assertThat(solution.optima().stream()
                        .mapToDouble(one -> one.x()[0])
                        .sorted()
                        .toArray())
                .containsExactly(new double[] {-3.779310, -2.805118, 3, 3.584428}, within(1e-5));
        assertThat(solution.optima().stream().mapToInt(Optimum::starts).sum()).isEqualTo(40);
        assertThat(solve(program, options)).usingRecursiveComparison().isEqualTo(solution);
    }

    @Test
    void manyStartsFindTheHighestOfSeveralMaxima() {
        Term x = s.variable(0, 15, 1);
        NonlinearProgram program = s.maximize(x.times(x.apply(Op.SIN)));
        NonlinearSolution solution = solve(program, NonlinearOptions.DEFAULT.withStarts(20));
        assertThat(solution.objective()).isCloseTo(14.172374, within(1e-5));
        assertThat(solution.optima().stream()
                        .mapToDouble(Optimum::objective)
                        .limit(2)
                        .toArray())
                .containsExactly(new double[] {14.172374, 7.916727}, within(1e-5));
    }

    @Test
    void autoTakesSqpFromAWarmStart() {
        NonlinearSolution cold = solve(KnownPrograms.hs71(25.1), NonlinearOptions.DEFAULT);
        NonlinearSolution warm = solve(KnownPrograms.hs71(25), NonlinearOptions.DEFAULT.withWarmStart(cold.point()));
        assertThat(cold.method()).isEqualTo(NonlinearMethod.INTERIOR_POINT);
        assertThat(warm.method()).isEqualTo(NonlinearMethod.SQP);
        assertThat(warm.objective()).isCloseTo(KnownPrograms.HS71_OBJECTIVE, within(1e-7));
        assertThat(warm.warnings()).isEmpty();
    }

    @Test
    void autoDoesNotStayAtAMaximumThatSqpAccepts() {
        Term x = s.free(0);
        x.squared().plus(s.free(0).squared()).equalTo(1);
        NonlinearPoint top = new NonlinearPoint(new double[] {1, 0}, new double[] {0.5}, new double[2]);
        NonlinearSolution solution = solve(s.minimize(x), NonlinearOptions.DEFAULT.withWarmStart(top));
        assertThat(solution.objective()).isCloseTo(-1, within(1e-7));
    }

    @Test
    void autoSaysWhenItTriedTheOtherMethod() {
        Term x = s.free(1);
        x.squared().equalTo(-1);
        NonlinearSolution solution = solve(s.minimize(x), NonlinearOptions.DEFAULT);
        assertThat(solution.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(solution.warnings()).containsExactly("interior-point ended as infeasible, so auto also tried sqp");
        assertThat(solve(s.minimize(x), INTERIOR).warnings()).isEmpty();
    }

    @Test
    void aFitBeyondThePrecisionOfDoublesClaimsNoWrongMinimum() {
        List<Term> coefficients = Stream.generate(() -> s.free(0)).limit(8).toList();
        Term sum = s.constant(0);
        for (int i = 0; i <= 8; i++) {
            Term miss = s.constant(i == 4 ? -101 : -100);
            for (int k = 0; k < 8; k++) {
                miss = miss.plus(coefficients.get(k).times(Math.pow(i + 50, k)));
            }
            sum = sum.plus(miss.squared());
        }
        NonlinearSolution solution = solve(s.minimize(sum), INTERIOR);
        // The residual lies along the eighth difference: C(8, 4)² / C(16, 8).
        boolean isRight = Math.abs(solution.objective() - 4900.0 / 12870) < 1e-4;
        boolean claimsMinimum = solution.status() == Status.OPTIMAL || solution.status() == Status.INACCURATE;
        assertThat(claimsMinimum && !isRight)
                .as("%s at %s", solution.status(), solution.objective())
                .isFalse();
    }

    @Test
    void crossedBoundsAreInfeasible() {
        NonlinearSolution solution = solve(s.minimize(s.variable(2, 1, 0)), NonlinearOptions.DEFAULT);
        assertThat(solution.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(solution.message()).contains("lower bound exceeds");
    }

    @Test
    void fixedVariablesAreOnlyChecked() {
        Term x = s.variable(3, 3, 0);
        NonlinearSolution solution = solve(s.minimize(x.squared()), INTERIOR);
        assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
        assertThat(solution.point().reducedCosts()).containsExactly(6);
        x.squared().equalTo(1);
        assertThat(solve(s.minimize(x), INTERIOR).status()).isEqualTo(Status.INFEASIBLE);
    }

    @Test
    void anIterationCapHoldsAcrossMethods() {
        NonlinearSolution solution = NonlinearSolver.solve(KnownPrograms.hs71(25), NonlinearOptions.DEFAULT, capped(2));
        assertThat(solution.status()).isEqualTo(Status.ITERATION_LIMIT);
        assertThat(solution.iterations()).isEqualTo(2);
    }

    @Test
    void aCancelledRunKeepsItsPoint() {
        Budget budget = new Budget(INF, Budget.NO_CAP, Long.MAX_VALUE, () -> history.size() > 3, history::add);
        NonlinearSolution solution = NonlinearSolver.solve(KnownPrograms.hs71(25), NonlinearOptions.DEFAULT, budget);
        assertThat(solution.status()).isEqualTo(Status.CANCELLED);
        assertThat(solution.objective()).isCloseTo(history.get(3).objective(), within(1e-12));
    }

    @Test
    void aProgramBeyondTheMemoryLimitIsRefused() {
        Budget budget = new Budget(INF, Budget.NO_CAP, 10_000, () -> false, history::add);
        NonlinearProgram chain = KnownPrograms.hangingChain(100);
        assertThatThrownBy(() -> NonlinearSolver.solve(chain, INTERIOR, budget)).isInstanceOf(TooLargeException.class);
    }

    private NonlinearProgram rightTriangle() {
        Term a = s.variable(0, INF, 1.6);
        Term b = s.variable(0, INF, 1.2);
        a.squared().plus(b.squared()).equalTo(4);
        return s.maximize(a.times(b).times(0.5));
    }

    private Budget capped(int iterations) {
        return new Budget(INF, iterations, Long.MAX_VALUE, () -> false, history::add);
    }

    private static NonlinearSolution solve(NonlinearProgram program, NonlinearOptions options) {
        return NonlinearSolver.solve(program, options, Budget.unlimited());
    }
}
