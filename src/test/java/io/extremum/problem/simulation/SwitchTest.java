package io.extremum.problem.simulation;

import static io.extremum.problem.simulation.Simulated.completed;
import static io.extremum.problem.simulation.Simulated.request;
import static io.extremum.problem.simulation.Simulated.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.extremum.problem.Solving.Solved;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Models with switches against their closed forms. */
class SwitchTest {
    private static final String FRICTION = """
            {'states': {'x': {'rate': 'v', 'initial': 1}, 'v': {'rate': '-x - mu*sign(v)', 'initial': 0}},
             'constants': {'mu': 0.15}, 'times': [3.141592653589793, 50], 'sensitivities': ['mu']}""";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            if(abs(t - 30.3) < 0.005, 100, 0)        | 100               | 1
            if((t - 30.3)^2 < 0.000025, 100, 0)      | 100               | 1
            if(t > 3 and t < 3.001, 1000, 0)         | 100               | 1
            if(sin(50*t) > 0.999, 1, 0)              | 62.83185307179586 | 0.8945017433746691
            abs(sin(t))                              | 31.41592653589793 | 20
            if(x < 1, sqrt(1 - x), 0)                | 3                 | 1
            sqrt(max(1 - x, 0))                      | 3                 | 1
            """)
    void nothingIsSteppedOver(String rate, double end, double expected) {
        for (String method : new String[] {"auto", "radau"}) {
            Solved solved = completed(
                    request("{'states': {'x': {'rate': '%s', 'initial': 0}}, 'times': [%s]}".formatted(rate, end))
                            .option("method", method));
            assertThat(solved.number("trajectory.x.0")).as(method).isCloseTo(expected, within(2e-7));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"dormand-prince", "radau", "rk4", "euler"})
    void sensitivitiesJumpAtASwitch(String method) {
        // x = c + 3 (t − c / a) + (t − s) once both have switched.
        Solved solved = completed(request("""
                {'states': {'x': {'rate': 'if(x < c, a, 3) + if(t < s, 0, 1)', 'initial': 0}},
                 'constants': {'a': 2, 'c': 1, 's': 1.25}, 'times': [2], 'sensitivities': ['a', 'c', 's']}""").option("method", method));
        assertThat(solved.number("trajectory.x.0")).isCloseTo(6.25, within(1e-10));
        assertThat(solved.number("sensitivities.x.a.0")).isCloseTo(0.75, within(1e-10));
        assertThat(solved.number("sensitivities.x.c.0")).isCloseTo(-0.5, within(1e-10));
        assertThat(solved.number("sensitivities.x.s.0")).isCloseTo(-1, within(1e-10));
    }

    @Test
    void aHeldInputCountsFromItsOwnTime() {
        Solved solved = completed("""
                {'states': {'x': {'rate': 'z', 'initial': 0}}, 'algebraics': {'z': {'equation': 'z == u[0] + u[1]'}},
                 'controls': {'u': {'size': 2, 'times': [0, 1, 50, 50.001], 'values': [[1, 1], [0, 0], [400, 600], [0, 0]]}},
                 'times': [0, 1, 1, 50, 100]}""");
        assertThat(solved.numbers("trajectory.x")).containsExactly(new double[] {0, 2, 2, 2, 3}, within(1e-9));
        assertThat(solved.numbers("trajectory.z")).containsExactly(new double[] {2, 0, 0, 1000, 0}, within(1e-9));
    }

    @Test
    void dryFrictionSticks() {
        Solved solved = completed(FRICTION);
        assertThat(solved.numbers("trajectory.x")).containsExactly(new double[] {-0.7, -0.1}, within(1e-7));
        assertThat(solved.numbers("sensitivities.x.mu")).containsExactly(new double[] {2, 6}, within(1e-5));
        assertThat(warnings(solved)).contains("slides along a switch").doesNotContain("second run");
    }

    @Test
    void anExplicitMethodReportsChatter() {
        Solved solved = request(FRICTION).option("method", "dormand-prince").solve();
        assertThat(solved.status()).isEqualTo("numerical-failure");
        assertThat(solved.text("message")).contains("back and forth", "9.42");
    }

    @Test
    void switchesCanBeSteppedOver() {
        Solved solved = completed("""
                {'states': {'x': {'rate': '-sign(x)', 'initial': 0.25}}, 'times': [1, 2],
                 'options': {'method': 'euler', 'step': 1, 'locateSwitches': false, 'maxIterations': 1000}}""");
        assertThat(solved.numbers("trajectory.x")).containsExactly(-0.75, 0.25);
    }

    @Test
    void kinksThatOnlyNoiseCrossesAreNotChased() {
        String front = """
                {'states': {'u': {'size': 30, 'initial': 'if(i < 4, 1, 0) for i in 0..29',
                                  'rate': [0, 0, 'u[i-1] - u[i] + (s[i-2] - s[i-1])/2 for i in 2..28', 0]}},
                 'definitions': {'s': 'min(0, max(u[i+1] - u[i], u[i+2] - u[i+1])) for i in 0..27'}, 'times': [5]}""";
        Solved located = completed(request(front).option("maxIterations", 3000));
        Solved steppedOver =
                completed(request(front).option("locateSwitches", false).option("tolerance", 1e-11));
        assertThat(located.number("trajectory.u[8].0"))
                .isCloseTo(steppedOver.number("trajectory.u[8].0"), within(1e-7));
    }

    @Test
    void aKinkKeepsTheSensitivitiesAccurate() {
        // x = a t until it reaches 1, and exp(a t − 1) from there.
        Solved solved = completed("""
                {'states': {'x': {'rate': 'a*max(x, 1)', 'initial': 0}}, 'constants': {'a': 1}, 'times': [2], 'sensitivities': ['a', 'x']}""");
        assertThat(solved.number("sensitivities.x.a.0")).isCloseTo(2 * Math.E, within(2e-7));
        assertThat(solved.number("sensitivities.x.x.0")).isCloseTo(Math.E, within(2e-7));
    }

    @ParameterizedTest
    @ValueSource(strings = {"sign(v - 1)", "max(-1, min(1, 1e9*(v - 1)))"})
    void aBlockBreaksLooseFromItsBelt(String friction) {
        // It rides on the belt until the spring pulls with 2, at t = 2, and then swings about x = 2.
        Solved solved = completed("""
                {'states': {'x': {'rate': 'v', 'initial': 0}, 'v': {'rate': '-x - 2*%s', 'initial': 1}}, 'times': [1, 5]}""".formatted(friction));
        assertThat(solved.numbers("trajectory.x")).containsExactly(new double[] {1, 2 + Math.sin(3)}, within(1e-6));
        assertThat(warnings(solved)).doesNotContain("run");
    }

    @Test
    void slidingMayBeginAtTheStartAndEnd() {
        Solved solved = completed("""
                {'states': {'v': {'rate': 't - grip', 'initial': 0}}, 'controls': {'grip': {'value': '2*sign(v)'}}, 'times': [1, 4]}""");
        assertThat(solved.numbers("trajectory.v")).containsExactly(new double[] {0, 2}, within(1e-8));
        assertThat(solved.numbers("trajectory.grip")).containsExactly(new double[] {1, 2}, within(1e-6));
    }

    @Test
    void twoTanksLevelOutInFiniteTime() {
        Solved solved = completed("""
                {'states': {'a': {'rate': '-q', 'initial': 1}, 'b': {'rate': 'q', 'initial': 0}},
                 'definitions': {'q': 'sign(a - b)*sqrt(abs(a - b))'}, 'times': [0.5, 10]}""");
        assertThat(solved.numbers("trajectory.a")).containsExactly(new double[] {0.625, 0.5}, within(1e-7));
    }

    @Test
    void anImplicitValveReversesLikeAnExplicitOne() {
        Solved implicit = completed("""
                {'states': {'p': {'rate': '-q', 'initial': 1}}, 'algebraics': {'q': {'equation': 'q*abs(q) == p - sin(t)/2'}},
                 'times': [1, 10]}""");
        Solved explicit = completed("""
                {'states': {'p': {'rate': '-sign(d)*sqrt(abs(d))', 'initial': 1}}, 'definitions': {'d': 'p - sin(t)/2'},
                 'times': [1, 10]}""");
        assertThat(implicit.numbers("trajectory.p")).containsExactly(explicit.numbers("trajectory.p"), within(1e-6));
    }
}
