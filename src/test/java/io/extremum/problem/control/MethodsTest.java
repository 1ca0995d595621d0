package io.extremum.problem.control;

import static io.extremum.problem.control.Requests.CART;
import static io.extremum.problem.control.Requests.example;
import static io.extremum.problem.control.Requests.optimal;
import static io.extremum.problem.control.Requests.request;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.extremum.problem.Solving;
import io.extremum.problem.Solving.Solved;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every transcription and every solver under it must give the same answers and multipliers. */
class MethodsTest {
    /** It has an algebraic, a parameter, a free end, and constraints of every sort, all of them active. */
    private static final String EVERYTHING = """
            'states': {'x': {'rate': 'v', 'initial': 0}, 'v': {'rate': 'u - z', 'initial': 'p', 'final': 0}},
            'algebraics': {'z': {'equation': 'z + z^3 == 0.2*v'}}, 'controls': {'u': {'lower': -3, 'upper': 3}},
            'parameters': {'p': {'start': 0.1}}, 'horizon': {'end': {'lower': 0.5, 'upper': 9, 'start': 2}},
            'minimize': 'final(t) + 0.1*integral(u^2) + 4*p^2 + (final(x) - 1)^2',
            'constraints': {'speed': 'v <= 0.8 + A', 'reach': 'final(x + z) >= 1.1 + B', 'area': 'integral(x^2) <= 0.73 + C'},
            """;

    private static Solving everything(double a, double b, double c) {
        return request(EVERYTHING + "'constants': {'A': %s, 'B': %s, 'C': %s}".formatted(a, b, c))
                .option("intervals", 20);
    }

    @ParameterizedTest
    @CsvSource({
        "collocation, scheme, hermite-simpson",
        "collocation, linearSolver, sparse",
        "collocation, optimizer, sqp",
        "multiple-shooting, linearSolver, riccati",
        "multiple-shooting, optimizer, sqp",
        "single-shooting, optimizer, interior-point",
        "single-shooting, optimizer, sqp"
    })
    void agreesWithRadauCollocation(String method, String option, String value) {
        Solved radau = everything(0, 0, 0).solve();
        Solved other = optimal(
                everything(0, 0, 0).option("method", method).option(option, value), radau.number("objective"), 1e-5);
        assertThat(other.text("method")).isEqualTo(method);
        for (String path : List.of(
                "duals.speed",
                "duals.reach",
                "duals.area",
                "costates.x.0",
                "costates.x.-1",
                "costates.v.-1",
                "parameters.p")) {
            assertThat(other.number(path)).as(path).isCloseTo(radau.number(path), within(1e-3));
        }
    }

    @Test
    void dualsAreTheObjectivesSlopes() {
        Solved solved = everything(0, 0, 0).solve();
        double h = 1e-4;
        List<String> names = List.of("speed", "reach", "area");
        for (int k = 0; k < 3; k++) {
            double[] shift = new double[3];
            shift[k] = h;
            double above = everything(shift[0], shift[1], shift[2]).solve().number("objective");
            double below = everything(-shift[0], -shift[1], -shift[2]).solve().number("objective");
            assertThat(solved.number("duals." + names.get(k))).isCloseTo((above - below) / (2 * h), within(1e-3));
            assertThat(Math.abs(solved.number("duals." + names.get(k))))
                    .as(names.get(k))
                    .isGreaterThan(0.01);
        }
        assertThat(Arrays.stream(solved.numbers("pathDuals.speed")).sum())
                .isCloseTo(solved.number("duals.speed"), within(1e-12));
    }

    /** x = 3t² − 2t³, u = 6 − 12t, λx = −12, λv = −u, and H = −18 throughout. Lines represent u exactly. */
    @ParameterizedTest
    @CsvSource({"collocation, minimize, 1", "multiple-shooting, maximize, -1", "single-shooting, maximize, -1"})
    void linearControlsOnAGivenGridAreExactForACubic(String method, String sense, int sign) {
        Solved solved = optimal(
                request(CART
                                + "'controls': {'u': {}}, 'horizon': {'end': 1}, '%s': '%d*integral(u^2)/2', "
                                        .formatted(sense, sign)
                                + "'options': {'grid': [0, 1, 5, 6, 10], 'interpolation': 'linear'}")
                        .option("method", method),
                6 * sign,
                1e-9);
        assertThat(solved.numbers("trajectory.t")).containsExactly(new double[] {0, 0.1, 0.5, 0.6, 1}, within(1e-15));
        for (int k = 0; k < 5; k++) {
            double u = 6 - 12 * solved.number("trajectory.t." + k);
            assertThat(solved.number("trajectory.u." + k)).isCloseTo(u, within(1e-7));
            assertThat(solved.number("costates.x." + k)).isCloseTo(-12 * sign, within(1e-6));
            assertThat(solved.number("costates.v." + k)).isCloseTo(-u * sign, within(1e-6));
            assertThat(solved.number("hamiltonian." + k)).isCloseTo(-18 * sign, within(1e-5));
        }
    }

    /** With N even intervals the least energy is 6 N² / (N² − 1), in whatever units the problem is written. */
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void unitsDoNotMatter(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double length = Math.pow(10, random.nextDouble(-6, 6));
        double time = Math.pow(10, random.nextDouble(-3, 4));
        double mass = Math.pow(10, random.nextDouble(-4, 4));
        double least = 6 * 100.0 / 99 * mass * mass * length * length / Math.pow(time, 3);
        optimal(request("""
                        'states': {'x': {'rate': 'v', 'initial': 0, 'final': %s}, 'v': {'rate': 'u/%s', 'initial': 0, 'final': 0}},
                        'controls': {'u': {}}, 'horizon': {'end': %s}, 'minimize': 'integral(u^2)/2', 'options': {'intervals': 10}
                        """.formatted(length, mass, time)), least, 1e-6 * least);
    }

    @Test
    void aWarmStartPicksTheLocalOptimum() {
        String twoWells = """
                'states': {'x': {'rate': 'u', 'initial': 0%s}}, 'controls': {'u': {}}, 'horizon': {'end': 1},
                'minimize': '0.01*integral(u^2) + (final(x)^2 - 1)^2', 'options': {'intervals': 10}""";
        for (int side : new int[] {-1, 1}) {
            Solved earlier = request(twoWells.formatted(", 'final': " + side)).solve();
            assertThat(request(twoWells.formatted(""))
                            .warmStart(earlier)
                            .solve()
                            .number("trajectory.x.-1"))
                    .isCloseTo(side * Math.sqrt(0.995), within(1e-6));
        }
    }

    @Test
    void anIterationLimitKeepsTheLastTrajectory() {
        Solved solved = example("goddard-rocket").option("maxIterations", 3).solve();
        assertThat(solved.status()).isEqualTo("iteration-limit");
        assertThat(solved.number("iterations")).isEqualTo(3);
        assertThat(solved.numbers("trajectory.h")).hasSize(101);
    }

    @ParameterizedTest
    @CsvSource({"catalyst-mixing, 0.048055625", "goddard-rocket, 1.0128368"})
    void blockBfgsSolvesSingularArcs(String name, double objective) {
        optimal(example(name).option("method", "multiple-shooting").option("optimizer", "sqp"), objective, 1e-6);
    }
}
