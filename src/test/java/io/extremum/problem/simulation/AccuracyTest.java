package io.extremum.problem.simulation;

import static io.extremum.problem.simulation.Simulated.completed;
import static io.extremum.problem.simulation.Simulated.request;
import static io.extremum.problem.simulation.Simulated.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.extremum.problem.Solving.Solved;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Smooth models against their closed forms. */
class AccuracyTest {
    private static final String LOGISTIC =
            "{'states': {'x': {'rate': 'r*x*(1 - x)', 'initial': 0.1}}, 'constants': {'r': 1}, 'times': %s, 'sensitivities': ['r', 'x']}";

    private static double logistic(double t) {
        return 1 / (1 + 9 * Math.exp(-t));
    }

    @ParameterizedTest
    @ValueSource(strings = {"dormand-prince", "radau", "rk4"})
    void valuesAndSensitivitiesHoldAtManyTimes(String method) {
        double[] times =
                IntStream.rangeClosed(0, 400).mapToDouble(k -> k / 50.0).toArray();
        Solved solved =
                completed(request(LOGISTIC.formatted(Arrays.toString(times))).option("method", method));
        assertThat(solved.text("method")).isEqualTo(method);
        for (int k = 0; k < times.length; k += 7) {
            double x = logistic(times[k]);
            assertThat(solved.number("trajectory.x." + k)).isCloseTo(x, within(2e-8));
            assertThat(solved.number("sensitivities.x.r." + k)).isCloseTo(times[k] * x * (1 - x), within(2e-7));
            assertThat(solved.number("sensitivities.x.x." + k)).isCloseTo(x * (1 - x) / 0.09, within(1e-6));
        }
        assertThat(solved.number("iterations") < times.length / 2.0).isEqualTo(method.equals("dormand-prince"));
    }

    @ParameterizedTest
    @CsvSource({"euler, 1", "rk4, 4"})
    void fixedStepsConvergeAtTheirOrderAndKnowTheirError(String method, int order) {
        double[] errors = new double[2];
        for (int k = 0; k < 2; k++) {
            Solved solved = completed(
                    request(LOGISTIC.formatted("[2]")).option("method", method).option("step", 0.2 / (k + 1)));
            errors[k] = Math.abs(solved.number("trajectory.x.0") - logistic(2));
            assertThat(solved.number("iterations")).isEqualTo(10.0 * (k + 1));
            assertThat(solved.number("errorEstimate")).isCloseTo(errors[k] / logistic(2), withinPercentage(10));
        }
        assertThat(errors[0] / errors[1]).isCloseTo(Math.pow(2, order), withinPercentage(10));
    }

    @Test
    void autoChangesToRadauAndSaysSo() {
        Solved solved = completed(
                "{'states': {'x': {'rate': '-1e8*(x - sin(t)) + cos(t)', 'initial': 1}}, 'times': [0.123, 10]}");
        assertThat(solved.numbers("trajectory.x"))
                .containsExactly(new double[] {Math.sin(0.123), Math.sin(10)}, within(1e-8));
        assertThat(solved.text("method")).isEqualTo("radau");
        assertThat(solved.text("message")).contains("stiff");
        assertThat(solved.number("iterations")).isLessThan(500);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e9, 1e11, 1e12, 1e13, 1e16})
    void aTransientMayBeFasterThanTheDigitsOfTheTime(double speed) {
        Solved solved = completed("""
                {'states': {'x': {'rate': 'k*(u - x)', 'initial': 0}, 'y': {'rate': 'x', 'initial': 0}}, 'constants': {'k': %s},
                 'controls': {'u': {'times': [0, 1000], 'values': [0, 1]}}, 'times': [1002]}""".formatted(speed));
        assertThat(solved.number("trajectory.x.0")).isCloseTo(1, within(1e-8));
        assertThat(solved.number("trajectory.y.0")).isCloseTo(2, within(1e-8));
    }

    @Test
    void unitsDoNotMatter() {
        Random random = new Random(5);
        for (int trial = 0; trial < 8; trial++) {
            double first = Math.pow(10, random.nextInt(25) - 15);
            double second = Math.pow(10, random.nextInt(25) - 15);
            double period = Math.pow(10, random.nextInt(19) - 9);
            Solved solved = completed("""
                    {'states': {'x': {'rate': '-x/T', 'initial': %s}, 'y': {'rate': '%s*40*cos(40*t/T)/T', 'initial': 0}},
                     'constants': {'T': %s}, 'times': [%3$s]}""".formatted(first, second, period));
            assertThat(solved.number("trajectory.x.0") / first).isCloseTo(Math.exp(-1), within(1e-6));
            assertThat(solved.number("trajectory.y.0") / second).isCloseTo(Math.sin(40), within(1e-5));
        }
    }

    @Test
    void aTinyModelWithASingularStartKeepsItsScale() {
        Solved solved = completed("""
                {'states': {'x': {'rate': '1e-15*(1.5*sqrt(t) + 40*t*cos(20*t^2))', 'initial': 0}}, 'times': [4]}""");
        assertThat(solved.number("trajectory.x.0") / 1e-15).isCloseTo(8 + Math.sin(320), within(1e-4));
    }

    @Test
    void aStateThatIsAllRoundingDoesNotStallTheRun() {
        Solved solved = completed("""
                {'states': {'x': {'rate': 'cos(t)', 'initial': 0}, 'n': {'rate': 'sin(x)^2 + cos(x)^2 - 1', 'initial': 0}},
                 'times': [20]}""");
        assertThat(solved.number("trajectory.x.0")).isCloseTo(Math.sin(20), within(1e-7));
        assertThat(solved.number("iterations")).isLessThan(300);
    }

    @Test
    void sensitivitiesAreResolvedWhileTheStatesRest() {
        Solved solved = completed("""
                {'states': {'x': {'rate': 'v', 'initial': 0}, 'v': {'rate': '-400*x', 'initial': 0}},
                 'times': [10], 'sensitivities': ['x']}""");
        assertThat(solved.number("sensitivities.x.x.0")).isCloseTo(Math.cos(200), within(1e-5));
    }

    @Test
    void aSingularStartHasFiniteSensitivities() {
        Solved solved = completed(
                "{'states': {'x': {'rate': 't^n', 'initial': 0}}, 'constants': {'n': 0.5}, 'times': [1], 'sensitivities': ['n']}");
        assertThat(solved.number("sensitivities.x.n.0")).isCloseTo(-1 / 2.25, within(1e-7));
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "radau", "rk4"})
    void aMassMatrixGoesThroughAlgebraics(String method) {
        Solved solved = completed(request("""
                {'states': {'x': {'size': 2, 'rate': 'a[i] for i in 0..1', 'initial': [1, 0]}},
                 'algebraics': {'a': {'size': 2, 'equation': 'sum(M[i][j]*a[j] for j in 0..1) == -k*x[i] for i in 0..1'}},
                 'constants': {'M': [[2, 1], [1, 2]]}, 'parameters': {'k': {'value': 3}},
                 'times': [1], 'sensitivities': ['k']}""").option("method", method));
        double slow = Math.exp(-1);
        double fast = Math.exp(-3);
        assertThat(solved.number("trajectory.x[1].0")).isCloseTo((slow - fast) / 2, within(1e-8));
        assertThat(solved.number("trajectory.a[0].0")).isCloseTo(-(slow + 3 * fast) / 2, within(1e-8));
        assertThat(solved.number("sensitivities.a[0].k.0")).isCloseTo(fast, within(1e-7));
    }

    @Test
    void aLargeStiffArrayDecaysAtItsEigenvalue() {
        Solved solved = completed("""
                {'states': {'u': {'size': 99, 'initial': 'sin(pi*(i + 1)/100) + 0.1*sin(pi*(i + 1)*0.9) for i in 0..98', 'rate': [
                   'a*(u[1] - 2*u[0])', 'a*(u[i-1] - 2*u[i] + u[i+1]) for i in 1..97', 'a*(u[97] - 2*u[98])']}},
                 'constants': {'a': 1e4}, 'times': [0.2], 'sensitivities': ['a']}""");
        double rate = 2 * Math.cos(Math.PI / 100) - 2;
        assertThat(solved.text("method")).isEqualTo("radau");
        assertThat(solved.number("trajectory.u[49].0")).isCloseTo(Math.exp(2000 * rate), within(1e-8));
        assertThat(solved.number("sensitivities.u[49].a.0"))
                .isCloseTo(0.2 * rate * Math.exp(2000 * rate), withinPercentage(1e-4));
    }

    @Test
    void discreteTimeCountsStepsFromZero() {
        Solved solved = completed("""
                {'states': {'x': {'next': 'a*x + u + t', 'initial': 1}}, 'controls': {'u': {'times': [0, 2], 'values': [0, 10]}},
                 'parameters': {'a': {'value': 2}}, 'horizon': {'steps': 3}, 'sensitivities': ['a']}""");
        assertThat(solved.numbers("trajectory.x")).containsExactly(1, 2, 5, 22);
        assertThat(solved.numbers("trajectory.u")).containsExactly(0, 0, 10, 10);
        assertThat(solved.numbers("sensitivities.x.a")).containsExactly(0, 1, 4, 13);
        assertThat(solved.text("method")).isEqualTo("recurrence");
    }

    @Test
    void chaosEarnsAWarningOnlyOnceItHasGrown() {
        String lorenz = """
                {'states': {'x': {'rate': '10*(y - x)', 'initial': 1}, 'y': {'rate': 'x*(28 - z) - y', 'initial': 1},
                            'z': {'rate': 'x*y - 8/3*z', 'initial': 1}}, 'times': [%d]}""";
        assertThat(warnings(completed(lorenz.formatted(2)))).isEqualTo("[]");
        assertThat(warnings(completed(lorenz.formatted(60)))).contains("magnifies small errors");
    }
}
