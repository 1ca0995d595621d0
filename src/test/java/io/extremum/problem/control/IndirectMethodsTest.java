package io.extremum.problem.control;

import static io.extremum.problem.control.Requests.CART;
import static io.extremum.problem.control.Requests.optimal;
import static io.extremum.problem.control.Requests.request;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.extremum.problem.Cases;
import io.extremum.problem.Solving;
import java.nio.file.Path;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class IndirectMethodsTest {
    /** The objective is tanh(1)/2, and the costate cosh(1)⁻¹ sinh(1 − t). */
    private static final String REGULATOR = "'states': {'x': {'rate': 'u', 'initial': 1}}, 'controls': {'u': {}}, "
            + "'horizon': {'end': 1}, 'minimize': '0.5*integral(x^2 + u^2)'";

    private static final String UNSTABLE = "'states': {'x': {'rate': 'x + x^2 + u', 'initial': 0.5, 'final': 0}}, "
            + "'controls': {'u': {}}, 'horizon': {'end': 5}, 'minimize': 'integral(x^2 + u^2)'";

    @ParameterizedTest
    @CsvSource(textBlock = """
            integrator-quadratic-cost, indirect-shooting quasilinearization
            free-end-time-tradeoff, indirect-shooting quasilinearization indirect-gradient
            quadratic-drag, indirect-shooting quasilinearization indirect-gradient
            rocket-car-energy, indirect-shooting quasilinearization indirect-gradient
            van-der-pol, indirect-shooting indirect-gradient
            brachistochrone, indirect-shooting quasilinearization
            isoperimetric-rope, indirect-shooting
            periodic-free-period, indirect-shooting
            unstable-plant, indirect-shooting
            crane-time-optimal, indirect-shooting
            """)
    void meetTheKnownAnswers(String name, String methods) {
        Path file = Path.of("src/test/resources/cases/optimal-control", name + ".json");
        assertThat(methods.split(" ", -1))
                .allSatisfy(method ->
                        assertThat(Cases.run(file, method, 60).faults()).isEmpty());
    }

    @ParameterizedTest
    @ValueSource(strings = {"indirect-shooting", "quasilinearization"})
    void matchTheRiccatiSolutionOfRandomRescaledRegulators(String method) {
        SplittableRandom random = new SplittableRandom(7);
        for (int trial = 0; trial < 6; trial++) {
            double a = random.nextDouble(-2, 2);
            double end = random.nextDouble(0.5, 3);
            double start = Math.pow(10, random.nextInt(-3, 4));
            double factor = Math.pow(10, random.nextInt(-6, 7)) * (trial % 2 == 0 ? 1 : -1);
            double root = Math.hypot(a, 1);
            double value = factor * start * start / (root / Math.tanh(root * end) - a);
            Solving solving = request("'states': {'x': {'rate': '" + a + "*x + u', 'initial': " + start
                    + "}}, 'controls': {'u': {}}, 'horizon': {'end': " + end + "}, '"
                    + (factor > 0 ? "minimize" : "maximize") + "': '" + factor + "*integral(x^2 + u^2)'");
            Solving.Solved solved = optimal(solving.option("method", method), value, 1e-7 * Math.abs(value));
            assertThat(solved.number("costates.x.0") * start / value).isCloseTo(2, within(1e-6));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"indirect-shooting", "quasilinearization"})
    void aFastModeOnALongHorizonStaysAccurate(String method) {
        // The costate grows by e^1000 over the horizon; the value is the algebraic Riccati equation's root.
        Solving solving = request("'states': {'x': {'rate': 'u - 40*x', 'initial': 1}}, 'controls': {'u': {}}, "
                + "'horizon': {'end': 20}, 'minimize': 'integral(900*x^2 + u^2)'");
        optimal(solving.option("method", method), 10, 1e-7);
    }

    @ParameterizedTest
    @ValueSource(strings = {"indirect-shooting", "quasilinearization"})
    void followAThrustAngleThatTurnsRound(String method) {
        // Bryson and Ho's orbit transfer, whose radius the direct methods confirm with a unit vector for the angle.
        Solving solving = request("""
                'states': {'r': {'rate': 'a', 'initial': 1},
                           'a': {'rate': 'b^2/r - 1/r^2 + push*sin(u)', 'initial': 0, 'final': 0},
                           'b': {'rate': '-a*b/r + push*cos(u)', 'initial': 1}},
                'controls': {'u': {'guess': '0.5 + 1.4*t'}}, 'definitions': {'push': '0.1405/(1 - 0.0749*t)'},
                'horizon': {'end': 3.32}, 'maximize': 'final(r)', 'constraints': ['final(b) == 1/sqrt(final(r))']""");
        optimal(solving.option("method", method), 1.5252777, 1e-7);
    }

    @Test
    void singleShootingReportsTheExactControlOnTheGivenGrid() {
        Solving.Solved solved = optimal(
                request(REGULATOR)
                        .option("method", "indirect-shooting")
                        .option("segments", 1)
                        .option("intervals", 4),
                Math.tanh(1) / 2,
                1e-9);
        // One step solves the linear equations, and a second the quadratic integral.
        assertThat(solved.number("iterations")).isLessThanOrEqualTo(2);
        assertThat(solved.history().get(1).details()).containsEntry("steps", 1.0);
        assertThat(solved.numbers("trajectory.t")).containsExactly(0, 0.25, 0.5, 0.75, 1);
        assertThat(solved.number("trajectory.u.2")).isCloseTo(-Math.sinh(0.5) / Math.cosh(1), within(1e-8));
        assertThat(solved.number("hamiltonian.1")).isCloseTo(0.5 / Math.pow(Math.cosh(1), 2), within(1e-8));
    }

    @Test
    void steepestDescentIsTheSlowestDirection() {
        assertThat(iterations("steepest"))
                .isGreaterThan(2 * Math.max(iterations("conjugate"), iterations("quasi-newton")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"indirect-shooting", "quasilinearization", "indirect-gradient"})
    void handleInequalitiesAtTheEndAndABoundOnTheEndTime(String method) {
        // x(T) = 2 costs 4/T + T, least at T = 2; the bound holds it at 1.
        Solving.Solved solved = optimal(
                request("'states': {'x': {'rate': 'u', 'initial': 0}}, 'controls': {'u': {}}, "
                                + "'horizon': {'end': {'lower': 0.1, 'upper': 1, 'start': 0.5}}, 'minimize': 'integral(1 + u^2)', "
                                + "'constraints': {'far': 'final(x) >= 2', 'near': 'final(x) <= 3'}")
                        .option("method", method),
                5,
                1e-6);
        assertThat(solved.number("endTime")).isCloseTo(1, within(1e-9));
        assertThat(solved.number("duals.far")).isCloseTo(4, within(1e-5));
        assertThat(solved.number("duals.near")).isCloseTo(0, within(1e-8));
    }

    @ParameterizedTest
    @ValueSource(strings = {"indirect-shooting", "quasilinearization", "indirect-gradient"})
    void chooseFreeAndParametrizedInitialStates(String method) {
        // Each state costs (x₀ − 1)² + x₀²/2, least at x₀ = 2/3.
        Solving.Solved solved = optimal(
                request(
                                "'states': {'x': {'rate': 'u'}, 'y': {'rate': 'w', 'initial': '2*p'}}, 'parameters': {'p': {}}, "
                                        + "'controls': {'u': {}, 'w': {}}, 'horizon': {'end': 1}, "
                                        + "'minimize': 'initial((x - 1)^2) + (2*p - 1)^2 + final(x^2 + y^2) + integral(u^2 + w^2)'")
                        .option("method", method),
                2.0 / 3,
                1e-8);
        assertThat(solved.number("trajectory.x.0")).isCloseTo(2.0 / 3, within(1e-7));
        assertThat(solved.number("parameters.p")).isCloseTo(1.0 / 3, within(1e-7));
    }

    @ParameterizedTest
    @ValueSource(strings = {"indirect-shooting", "indirect-gradient", "collocation", "multiple-shooting"})
    void switchingTimesAreFreeOfTheGrid(String method) {
        // Thrust 1 and braking 2 cover the distance 1 in √3, and switch after two thirds of it.
        Solving.Solved solved = optimal(
                request(CART + "'controls': {'u': {'lower': -2, 'upper': 1}}, "
                                + "'horizon': {'end': {'lower': 0.5, 'upper': 9, 'start': 3}}, 'minimize': 'final(t)'")
                        .option("method", method)
                        .option("intervals", 20),
                Math.sqrt(3),
                0.01);
        assertThat(solved.numbers("switchingTimes.u")).containsExactly(new double[] {2 / Math.sqrt(3)}, within(1e-8));
    }

    @Test
    void theRefinementOfSwitchesCanBeLeftOut() {
        Solving solving = request(CART + "'controls': {'u': {'lower': -1, 'upper': 1}}, 'minimize': 'final(t)', "
                + "'horizon': {'end': {'lower': 0.5, 'upper': 9, 'start': 3}}");
        Solving.Solved solved = optimal(solving.option("intervals", 10).option("refineSwitches", false), 2, 1e-6);
        assertThat(solved.result().has("switchingTimes")).isFalse();
    }

    @Test
    void aSwitchInTheMiddleOfTheHorizonIsFoundExactly() {
        Solving.Solved solved = optimal(
                request(
                                "'states': {'x': {'rate': 'v', 'initial': -1, 'final': 0}, 'v': {'rate': 'push - brake', 'initial': 0, 'final': 0}}, "
                                        + "'controls': {'push': {'lower': 0, 'upper': 1}, 'brake': {'lower': 0, 'upper': 1}}, "
                                        + "'horizon': {'end': {'lower': 0.1, 'upper': 20, 'start': 3}}, 'minimize': 'integral(1 + push + brake)'")
                        .option("method", "indirect-shooting"),
                2 * Math.sqrt(3),
                1e-8);
        assertThat(solved.numbers("switchingTimes.push"))
                .containsExactly(new double[] {1 / Math.sqrt(3)}, within(1e-8));
        assertThat(solved.numbers("switchingTimes.brake")).containsExactly(new double[] {Math.sqrt(3)}, within(1e-8));
    }

    @Test
    void aDirectJobSuppliesTheCostates() {
        Solving.Solved direct = request(UNSTABLE).option("intervals", 40).solve();
        Solving.Solved warm = optimal(
                request(UNSTABLE).option("method", "indirect-shooting").warmStart(direct),
                direct.number("objective"),
                0.01);
        assertThat(warm.at("warnings")).isEmpty();
        assertThat(warm.history().get(0).primal()).isLessThan(0.1);
        assertThat(warm.number("iterations")).isLessThanOrEqualTo(5);
    }

    private static double iterations(String direction) {
        Solving solving = request("'states': {'x': {'rate': 'u', 'initial': 1}}, 'controls': {'u': {}}, "
                        + "'horizon': {'end': 6}, 'minimize': 'integral(x^2 + u^2)'")
                .option("method", "indirect-gradient")
                .option("direction", direction)
                .option("tolerance", 1e-6)
                .option("intervals", 40);
        return optimal(solving, Math.tanh(6), 2e-3).number("iterations");
    }
}
