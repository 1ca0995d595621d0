package io.extremum.problem.nlp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.extremum.engine.nonlinear.NonlinearSolver;
import io.extremum.engine.nonlinear.model.NonlinearMethod;
import io.extremum.engine.nonlinear.model.NonlinearOptions;
import io.extremum.engine.nonlinear.model.NonlinearSolution;
import io.extremum.engine.nonlinear.testing.KnownPrograms;
import io.extremum.engine.nonlinear.testing.Sketch;
import io.extremum.engine.solve.Budget;
import io.extremum.engine.solve.Iteration;
import io.extremum.engine.solve.Status;
import io.extremum.problem.Solving;
import io.extremum.problem.Solving.Solved;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every method must do, on each problem that it takes. */
class MethodContractTest {
    private static final Set<NonlinearMethod> ONE_VARIABLE =
            EnumSet.of(NonlinearMethod.GOLDEN_SECTION, NonlinearMethod.INTERPOLATION);
    private static final Set<NonlinearMethod> RANDOM =
            EnumSet.of(NonlinearMethod.SIMULATED_ANNEALING, NonlinearMethod.EVOLUTIONARY);
    private static final Set<NonlinearMethod> BY_VALUES = EnumSet.of(
            NonlinearMethod.COORDINATE_SEARCH,
            NonlinearMethod.NELDER_MEAD,
            NonlinearMethod.GOLDEN_SECTION,
            NonlinearMethod.SIMULATED_ANNEALING,
            NonlinearMethod.EVOLUTIONARY);
    private static final Set<NonlinearMethod> CONSTRAINED =
            EnumSet.range(NonlinearMethod.INTERIOR_POINT, NonlinearMethod.REDUCED_GRADIENT);

    static Stream<NonlinearMethod> all() {
        return Arrays.stream(NonlinearMethod.values()).filter(method -> method != NonlinearMethod.AUTO);
    }

    static Stream<NonlinearMethod> severalVariables() {
        return all().filter(method -> !ONE_VARIABLE.contains(method));
    }

    static Stream<NonlinearMethod> constrained() {
        return CONSTRAINED.stream();
    }

    @ParameterizedTest
    @MethodSource("all")
    void findsAMaximumPastUndefinedPointsAndSaysWhoDid(NonlinearMethod method) {
        Solved solved = Nlp.by(method, "{'variables': {'x': {'start': 20}}, 'maximize': '2*log(x) - x'}")
                .solve();
        assertSolved(method, solved, 2 * Math.log(2) - 2);
        assertThat(solved.number("variables.x")).isCloseTo(2, within(1e-4));
        assertThat(solved.text("method")).isEqualTo(method.label());
        assertThat(solved.history()).hasSize((int) solved.number("iterations") + 1);
        assertThat(solved.history().get(solved.history().size() - 1).objective())
                .isCloseTo(solved.number("objective"), within(1e-7));
    }

    @ParameterizedTest
    @MethodSource("all")
    void stopsAtABoundAndPricesIt(NonlinearMethod method) {
        Solved solved = Nlp.by(
                        method, "{'variables': {'x': {'lower': 1, 'upper': 4, 'start': 9}}, 'minimize': 'exp(x)'}")
                .solve();
        assertSolved(method, solved, Math.E);
        assertThat(solved.number("variables.x")).isGreaterThanOrEqualTo(1);
        assertThat(solved.number("reducedCosts.x")).isCloseTo(Math.E, within(1e-6));
    }

    @ParameterizedTest
    @MethodSource("all")
    void doesNotEndAtAMaximum(NonlinearMethod method) {
        assertSolved(
                method,
                Nlp.by(method, "{'variables': {'x': {}}, 'minimize': 'x^4 - 2*x^2'}")
                        .solve(),
                -1);
    }

    @ParameterizedTest
    @MethodSource("all")
    void doesNotEndAtAnInflection(NonlinearMethod method) {
        Solved solved = Nlp.by(method, "{'variables': {'x': {'lower': -2, 'start': 1}}, 'minimize': 'x^3'}")
                .solve();
        assertSolved(method, solved, -8);
    }

    @ParameterizedTest
    @MethodSource("all")
    void neverCallsAnEndlessSlopeOptimal(NonlinearMethod method) {
        Solved solved = Nlp.by(method, "{'variables': {'x': {'start': 1}}, 'minimize': 'cos(x)/2 - x'}")
                .option("maxIterations", 300)
                .solve();
        assertThat(solved.status()).isNotIn("optimal", "inaccurate", "infeasible");
    }

    @ParameterizedTest
    @MethodSource("all")
    void namesTheCauseWhereNothingIsDefined(NonlinearMethod method) {
        Solved solved = Nlp.by(method, "{'variables': {'x': {'start': 1}}, 'minimize': 'log(-1 - x^2)'}")
                .option("maxIterations", 20)
                .solve();
        assertThat(solved.status()).isEqualTo("numerical-failure");
        assertThat(solved.text("message")).contains("log(");
    }

    @ParameterizedTest
    @MethodSource("all")
    void keepsToAnIterationLimitAndRepeatsItself(NonlinearMethod method) {
        Solving request = Nlp.by(method, "{'variables': {'x': {'start': 9}}, 'minimize': 'cosh(x - 1) + x^4'}")
                .option("maxIterations", 2);
        Solved solved = request.solve();
        assertThat(solved.status()).isEqualTo(RANDOM.contains(method) ? "completed" : "iteration-limit");
        assertThat(solved.number("iterations")).isEqualTo(2);
        assertThat(solved.number("objective")).isLessThan(Math.cosh(8) + 6561);
        assertThat(request.solve().number("variables.x")).isEqualTo(solved.number("variables.x"));
    }

    @ParameterizedTest
    @MethodSource("all")
    void stopsWhenCancelled(NonlinearMethod method) {
        Sketch sketch = new Sketch();
        Sketch.Term x = sketch.free(9);
        List<Iteration> lines = new ArrayList<>();
        NonlinearSolution solution = NonlinearSolver.solve(
                sketch.minimize(x.power(4).plus(x.squared()).plus(x)),
                NonlinearOptions.DEFAULT.withMethod(method),
                new Budget(
                        Double.POSITIVE_INFINITY, Budget.NO_CAP, Long.MAX_VALUE, () -> lines.size() >= 2, lines::add));
        assertThat(solution.status()).isEqualTo(Status.CANCELLED);
        assertThat(lines.size()).isLessThanOrEqualTo(3);
        assertThat(solution.objective()).isFinite();
    }

    @ParameterizedTest
    @MethodSource("severalVariables")
    void handlesActiveBoundsFixedVariablesAndCoupling(NonlinearMethod method) {
        Solved solved = Nlp.by(method, """
                {'variables': {'x': {'upper': 0.5, 'start': -1}, 'y': {'lower': -3, 'start': 2}, 'z': {'lower': 2, 'upper': 2}},
                 'minimize': '10*(y - x^2)^2 + (1 - x)^2 + x*z/4'}""").solve();
        assertSolved(method, solved, 0.5);
        assertThat(solved.number("variables.y")).isCloseTo(0.25, within(1e-4));
        assertThat(solved.number("variables.z")).isEqualTo(2);
    }

    @ParameterizedTest
    @MethodSource("severalVariables")
    void leavesASaddleThatTheAxesDoNotReveal(NonlinearMethod method) {
        assertSolved(
                method,
                Nlp.by(method, "{'variables': {'x': {}, 'y': {}}, 'minimize': 'x^4 + y^4 - 4*x*y'}")
                        .solve(),
                -2);
    }

    @ParameterizedTest
    @MethodSource("constrained")
    void returnsTheMultipliersOfHockSchittkowski71(NonlinearMethod method) {
        for (boolean quasiNewton : new boolean[] {false, true}) {
            NonlinearSolution solution = NonlinearSolver.solve(
                    KnownPrograms.hs71(25),
                    NonlinearOptions.DEFAULT.withMethod(method).withQuasiNewton(quasiNewton),
                    Budget.unlimited());
            assertThat(solution.status()).as("quasi-Newton: %s", quasiNewton).isEqualTo(Status.OPTIMAL);
            assertThat(solution.objective()).isCloseTo(KnownPrograms.HS71_OBJECTIVE, within(1e-6));
            assertThat(solution.point().rowDuals())
                    .containsExactly(new double[] {0.55229366, -0.16146857}, within(1e-6));
        }
    }

    @ParameterizedTest
    @MethodSource("constrained")
    void findsPlantedOptimaInAnyUnits(NonlinearMethod method) {
        for (int seed = 0; seed < 12; seed++) {
            KnownPrograms.Planted planted = KnownPrograms.planted(seed, 3 + seed % 8, seed % 4);
            NonlinearSolution solution = NonlinearSolver.solve(
                    planted.program(), NonlinearOptions.DEFAULT.withMethod(method), Budget.unlimited());
            assertThat(solution.status()).as("seed %d", seed).isEqualTo(Status.OPTIMAL);
            assertThat(solution.point().x()).as("seed %d", seed).containsExactly(planted.x(), within(1e-4));
        }
    }

    @ParameterizedTest
    @MethodSource("constrained")
    void reportsConstraintsThatCannotBeMet(NonlinearMethod method) {
        Solved solved = Nlp.by(method, """
                {'variables': {'x': {'start': 0.5}, 'y': {}}, 'minimize': 'x + y', 'constraints': ['x^2 + y^2 <= 1', 'y >= 2']}""").solve();
        assertThat(solved.status()).isEqualTo("infeasible");
    }

    @ParameterizedTest
    @MethodSource("constrained")
    void doesNotMistakeADistantOrFlatConstraintForAnInfeasibleOne(NonlinearMethod method) {
        assertSolved(
                method,
                Nlp.by(method, "{'variables': {'x': {}}, 'minimize': 'sqrt(1 + x^2)/1e9', 'constraints': ['x >= 1e9']}")
                        .solve(),
                1);
        assertSolved(
                method,
                Nlp.by(
                                method,
                                "{'variables': {'x': {}, 'y': {}}, 'minimize': 'x^2 + 2*y^2', 'constraints': ['x^2 + y^2 == 1']}")
                        .solve(),
                1);
    }

    @ParameterizedTest
    @MethodSource("constrained")
    void takesDependentEquationsWithoutAnObjective(NonlinearMethod method) {
        Solved solved = Nlp.by(method, """
                {'variables': {'x': {'start': 2}, 'y': {'start': 0.5}}, 'constraints': ['x^2 + y^2 == 2', 'x == y', '3*x == 3*y', 'x*y == 1']}""").solve();
        assertThat(solved.status()).isEqualTo("optimal");
        assertThat(solved.number("variables.x")).isCloseTo(1, within(1e-6));
    }

    @ParameterizedTest
    @MethodSource("constrained")
    void reportsAnObjectiveWithoutALowerLimit(NonlinearMethod method) {
        Solved solved = Nlp.by(method, """
                {'variables': {'x': {'start': 1}, 'y': {'start': 3}}, 'minimize': 'x^2 - y', 'constraints': ['y >= x^2']}""").solve();
        assertThat(solved.status()).isEqualTo("unbounded");
    }

    @ParameterizedTest
    @MethodSource("all")
    void takesConstraintsOrNamesTheMethodsThatDo(NonlinearMethod method) {
        Solving request =
                Nlp.by(method, "{'variables': {'x': {}}, 'minimize': 'exp(x)', 'constraints': ['x^3 + x >= 2']}");
        if (CONSTRAINED.contains(method) || RANDOM.contains(method)) {
            assertThat(request.solve().number("variables.x")).isCloseTo(1, within(1e-5));
        } else {
            assertThat(request.refusal()).contains("/options/method", "no constraints", "filter-sqp", "evolutionary");
        }
    }

    private static void assertSolved(NonlinearMethod method, Solved solved, double objective) {
        assertThat(solved.status())
                .as("%s", solved)
                .isIn(BY_VALUES.contains(method) ? List.of("optimal", "inaccurate", "completed") : List.of("optimal"));
        assertThat(solved.number("objective")).isCloseTo(objective, within(1e-6));
    }
}
