package io.extremum.problem.nlp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.extremum.engine.nonlinear.model.NonlinearMethod;
import io.extremum.engine.solve.Iteration;
import io.extremum.problem.Solving;
import io.extremum.problem.Solving.Solved;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Tells the methods apart by what theory says of each. */
class MethodBehaviourTest {
    private static final String QUADRATIC = """
            {'variables': {'x': {'size': 5}}, 'minimize': 'sum((i + 1)*(x[i] - 1)^2 for i in 0..4) + sum(x[i]*x[i+1] for i in 0..3)'}""";
    private static final String DISC = """
            {'variables': {'x': {}, 'y': {}}, 'minimize': '-x - y', 'constraints': {'disc': 'x^2 + y^2 <= 1'}}""";

    @ParameterizedTest
    @CsvSource({"CONJUGATE_GRADIENT, polak-ribiere", "CONJUGATE_GRADIENT, fletcher-reeves", "BFGS,", "DFP,", "L_BFGS,"})
    void conjugateDirectionsEndAQuadraticInAsManyExactStepsAsVariables(NonlinearMethod method, String conjugacy) {
        Solving request = Nlp.by(method, QUADRATIC).option("lineSearch", "exact");
        Solved solved = (conjugacy == null ? request : request.option("conjugacy", conjugacy)).solve();
        assertThat(solved.status()).isEqualTo("optimal");
        assertThat(solved.number("iterations")).isEqualTo(5);
    }

    @Test
    void restartingAtEveryStepIsSteepestDescent() {
        Solved restarted = Nlp.by(NonlinearMethod.CONJUGATE_GRADIENT, QUADRATIC)
                .option("lineSearch", "exact")
                .option("restart", 1)
                .solve();
        Solved steepest = Nlp.by(NonlinearMethod.GRADIENT_DESCENT, QUADRATIC)
                .option("lineSearch", "exact")
                .solve();
        assertThat(restarted.number("iterations"))
                .isEqualTo(steepest.number("iterations"))
                .isGreaterThan(20);
    }

    /** From the worst start, the error shrinks by ((κ − 1)/(κ + 1))² in each step. */
    @Test
    void steepestDescentAttainsKantorovichsBound() {
        List<Iteration> history = Nlp.by(
                        NonlinearMethod.GRADIENT_DESCENT,
                        "{'variables': {'x': {'start': 9}, 'y': {'start': 1}}, 'minimize': 'x^2 + 9*y^2'}")
                .option("lineSearch", "exact")
                .solve()
                .history();
        for (int k = 1; k < 20; k++) {
            assertThat(history.get(k).objective() / history.get(k - 1).objective())
                    .isCloseTo(0.64, within(1e-8));
        }
    }

    /** For x − log x, a Newton step squares the error 1 − x exactly. */
    @ParameterizedTest
    @EnumSource(names = {"NEWTON", "TRUST_REGION", "SQP"})
    void newtonStepsConvergeQuadratically(NonlinearMethod method) {
        List<Iteration> history = Nlp.by(method, "{'variables': {'x': {'start': 0.5}}, 'minimize': 'x - log(x)'}")
                .solve()
                .history();
        for (int k = 0; k < 5; k++) {
            double error = Math.pow(0.5, 1 << k);
            assertThat(history.get(k).dual()).isCloseTo(error / (1 - error), within(1e-12));
        }
    }

    @Test
    void inexactNewtonTakesSeveralStepsWhereNewtonTakesOne() {
        Solved inexact = Nlp.by(NonlinearMethod.NEWTON, QUADRATIC)
                .option("inexact", true)
                .solve();
        assertThat(Nlp.by(NonlinearMethod.NEWTON, QUADRATIC).solve().number("iterations"))
                .isEqualTo(1);
        assertThat(inexact.status()).isEqualTo("optimal");
        assertThat(inexact.number("iterations")).isBetween(2.0, 8.0);
        assertThat(Nlp.series(inexact, "innerIterations")[1]).isBetween(1.0, 4.0);
    }

    @ParameterizedTest
    @EnumSource(names = {"NEWTON", "BFGS", "DFP", "L_BFGS", "CONJUGATE_GRADIENT"})
    void everyLineSearchSolvesRosenbrockOnAPathOfItsOwn(NonlinearMethod method) {
        List<Double> fifthValues = new ArrayList<>();
        for (String rule : List.of("exact", "armijo", "wolfe")) {
            Solved solved =
                    Nlp.by(method, Nlp.ROSENBROCK).option("lineSearch", rule).solve();
            assertThat(solved.status()).as(rule).isEqualTo("optimal");
            assertThat(solved.number("variables.x")).isCloseTo(1, within(1e-6));
            fifthValues.add(solved.history().get(5).objective());
        }
        assertThat(fifthValues).doesNotHaveDuplicates();
    }

    @Test
    void updatesAndFormulasDifferUnderInexactSearches() {
        assertThat(Stream.of(
                                Nlp.by(NonlinearMethod.BFGS, QUADRATIC),
                                Nlp.by(NonlinearMethod.DFP, QUADRATIC),
                                Nlp.by(NonlinearMethod.L_BFGS, QUADRATIC),
                                Nlp.by(NonlinearMethod.L_BFGS, QUADRATIC).option("memory", 1),
                                Nlp.by(NonlinearMethod.CONJUGATE_GRADIENT, QUADRATIC),
                                Nlp.by(NonlinearMethod.CONJUGATE_GRADIENT, QUADRATIC)
                                        .option("conjugacy", "fletcher-reeves"))
                        .map(request -> (float) request.option("lineSearch", "armijo")
                                .solve()
                                .history()
                                .get(6)
                                .dual()))
                .doesNotHaveDuplicates();
    }

    @Test
    void trustRegionStepsKeepWithinTheRadius() {
        Solved solved = Nlp.by(NonlinearMethod.TRUST_REGION, Nlp.ROSENBROCK)
                .option("radius", 0.01)
                .solve();
        double[] radii = Nlp.series(solved, "radius");
        assertThat(radii[0]).isEqualTo(0.01);
        assertThat(solved.history().get(1).step()).isBetween(0.009, 0.011);
        for (int k = 1; k < radii.length; k++) {
            assertThat(solved.history().get(k).step()).isLessThanOrEqualTo(1.1 * radii[k - 1]);
        }
    }

    @Test
    void theGoldenSectionShrinksByItsRatioAndInterpolationFaster() {
        String problem = "{'variables': {'x': {}}, 'minimize': 'exp(x) - 3*x'}";
        Solved golden = Nlp.by(NonlinearMethod.GOLDEN_SECTION, problem).solve();
        double[] widths = Nlp.series(golden, "bracketWidth");
        for (int k = 1; k < 30; k++) {
            assertThat(widths[k] / widths[k - 1]).isCloseTo(0.618034, within(1e-5));
        }
        Solved quadratic = Nlp.by(NonlinearMethod.INTERPOLATION, problem)
                .option("interpolant", "quadratic")
                .solve();
        Solved cubic = Nlp.by(NonlinearMethod.INTERPOLATION, problem).solve();
        assertThat(quadratic.number("variables.x")).isCloseTo(Math.log(3), within(1e-7));
        assertThat(quadratic.number("iterations"))
                .isStrictlyBetween(cubic.number("iterations"), golden.number("iterations"));
    }

    @ParameterizedTest
    @CsvSource({"quadratic, (x - 1.3)^2, 1.3", "cubic, x^3 - 3*x, 1"})
    void interpolationIsExactForItsOwnPolynomial(String interpolant, String objective, double minimum) {
        Solved solved = Nlp.by(
                        NonlinearMethod.INTERPOLATION, "{'variables': {'x': {}}, 'minimize': '" + objective + "'}")
                .option("interpolant", interpolant)
                .option("maxIterations", 1)
                .solve();
        assertThat(solved.number("variables.x")).isCloseTo(minimum, within(1e-12));
    }

    @Test
    void thePenaltyGrowsWithoutEndWhereMultipliersOrTheL1NormKeepItFinite() {
        Solved quadratic = Nlp.by(NonlinearMethod.PENALTY, Nlp.CIRCLE)
                .option("penalty", 10)
                .solve();
        Iteration last = quadratic.history().get(quadratic.history().size() - 1);
        assertThat(last.primal()).isPositive();
        assertThat(last.details().get("penalty")).isGreaterThan(1e7);
        Solved augmented = Nlp.by(NonlinearMethod.AUGMENTED_LAGRANGIAN, Nlp.CIRCLE)
                .option("penalty", 10)
                .solve();
        assertThat(Arrays.stream(Nlp.series(augmented, "penalty")).max().orElseThrow())
                .isBetween(10.0, 100.0);
        Solved exact = Nlp.by(NonlinearMethod.L1_PENALTY, Nlp.CIRCLE)
                .option("penalty", 1)
                .solve();
        assertThat(Nlp.series(exact, "penalty")).containsOnly(1);
        for (Solved solved : List.of(quadratic, augmented, exact)) {
            assertThat(solved.number("duals.circle")).isCloseTo(-Math.sqrt(0.5), within(1e-7));
        }
    }

    @Test
    void anL1PenaltyBelowTheMultiplierIsRaised() {
        Solved solved = Nlp.by(NonlinearMethod.L1_PENALTY, Nlp.CIRCLE)
                .option("penalty", 0.2)
                .solve();
        assertThat(solved.status()).isEqualTo("optimal");
        assertThat(Nlp.series(solved, "penalty")).startsWith(0.2).endsWith(2);
    }

    @Test
    void theBarrierStaysInsideAndThePenaltyComesFromOutside() {
        Solved barrier =
                Nlp.by(NonlinearMethod.BARRIER, DISC).option("barrier", 2).solve();
        assertThat(barrier.history()).allMatch(line -> line.primal() == 0 && line.objective() > -Math.sqrt(2));
        assertThat(Nlp.series(barrier, "barrier")).startsWith(2).isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(barrier.number("duals.disc")).isCloseTo(-Math.sqrt(0.5), within(1e-7));
        assertThat(Nlp.by(NonlinearMethod.PENALTY, DISC).solve().number("objective"))
                .isLessThan(-Math.sqrt(2));
    }

    @Test
    void reducedGradientsStayOnTheConstraintAndOnlyDescend() {
        List<Iteration> history = Nlp.by(NonlinearMethod.REDUCED_GRADIENT, Nlp.CIRCLE).solve().history().stream()
                .filter(line -> line.details().containsKey("superbasics"))
                .toList();
        assertThat(history).hasSizeGreaterThan(3).allMatch(line -> line.primal() < 1e-10);
        for (int k = 1; k < history.size(); k++) {
            assertThat(history.get(k).objective()).isLessThan(history.get(k - 1).objective() + 1e-12);
        }
    }

    @Test
    void theFilterRestoresWhereItsRegionMissesTheConstraint() {
        Solved solved = Nlp.by(NonlinearMethod.FILTER_SQP, Nlp.CIRCLE.replace("'start': 1", "'start': 30"))
                .option("radius", 1e-3)
                .solve();
        assertThat(solved.status()).isEqualTo("optimal");
        assertThat(Nlp.series(solved, "restoration")).isNotEmpty();
        assertThat(Nlp.series(solved, "filterSize")).startsWith(1).contains(2);
    }

    @Test
    void anOptionOfAnotherMethodIsPointedOutAndABadOneRefused() {
        assertThat(Nlp.by(NonlinearMethod.SQP, Nlp.CIRCLE)
                        .option("memory", 3)
                        .solve()
                        .text("warnings.0"))
                .isEqualTo("the option 'memory' has no effect on sqp; it belongs to l-bfgs");
        assertThat(Nlp.by(NonlinearMethod.PENALTY, Nlp.CIRCLE)
                        .option("penalty", 0)
                        .refusal())
                .contains("penalty", "between 1e-10 and 1e10");
        assertThat(Nlp.by(NonlinearMethod.BFGS, Nlp.ROSENBROCK)
                        .option("lineSearch", "wolf")
                        .refusal())
                .contains("lineSearch", "wolfe");
        assertThat(Nlp.by(NonlinearMethod.GOLDEN_SECTION, Nlp.ROSENBROCK).refusal())
                .contains("only one variable", "nelder-mead");
    }
}
