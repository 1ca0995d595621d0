package io.extremum.problem.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.extremum.engine.linalg.Vectors;
import io.extremum.problem.Solving;
import io.extremum.problem.Solving.Solved;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Mechanisms in Cartesian coordinates, whose constraint g = 0 is replaced by g″ + 2·pull·g′ + pull²·g = 0. */
class DescriptorFormTest {
    /** The same crane by its rope's angle, which has no constraint. */
    private static final String CRANE_BY_ANGLE = """
            {'states': {'trolley': {'rate': 'speed', 'initial': 0, 'final': 2}, 'speed': {'rate': 'push', 'initial': 0, 'final': 0},
                        'angle': {'rate': 'spin', 'initial': 0}, 'spin': {'rate': '-(9.81*sin(angle) + push*cos(angle))/rope', 'initial': 0}},
             'controls': {'push': {'lower': -2, 'upper': 2}}, 'constants': {'rope': 1}, 'horizon': {'end': 4},
             'minimize': '100*final((rope*sin(angle))^2 + (speed + rope*spin*cos(angle))^2) + integral(push^2)',
             'scenarios': [{'name': 'rope', 'over': {'rope': [1, 1.5, 2]}}], 'options': {'intervals': 24}}""";

    @ParameterizedTest
    @ValueSource(strings = {"collocation", "multiple-shooting"})
    void aCraneKeepsItsRopeInEveryScenarioAndAgreesWithMinimalCoordinates(String method) {
        Solved descriptor = Solving.of(
                        "optimal-control", Path.of("examples/optimal-control/scenarios-crane-descriptor.json"))
                .option("method", method)
                .solve();
        Solved minimal = Requests.control(CRANE_BY_ANGLE).solve();
        assertThat(descriptor.status()).isEqualTo("optimal");
        assertThat(descriptor.number("objective")).isCloseTo(minimal.number("objective"), within(1e-4));
        assertThat(descriptor.numbers("trajectory.push"))
                .containsExactly(minimal.numbers("trajectory.push"), within(1e-4));
        for (String scenario : descriptor.at("scenarios").propertyNames()) {
            assertThat(Vectors.maxNorm(descriptor.numbers("scenarios." + scenario + ".trajectory.stretch")))
                    .isLessThan(1e-6);
            assertThat(Vectors.maxNorm(descriptor.numbers("scenarios." + scenario + ".trajectory.sliding")))
                    .isLessThan(1e-5);
        }
    }

    @Test
    void theInvariantsOfAPendulumDriftOnlyWithoutThePull() {
        assertThat(largestStretch(5)).isLessThan(1e-5);
        assertThat(largestStretch(0)).isGreaterThan(100 * largestStretch(5));
    }

    /** Over some forty swings from the horizontal, at a loose tolerance. */
    private static double largestStretch(double pull) {
        String times = IntStream.rangeClosed(0, 100).mapToObj(String::valueOf).collect(Collectors.joining(", "));
        String request = """
                {"states": {"x": {"size": 2, "rate": "v[i] for i in 0..1", "initial": [1, 0]}, "v": {"size": 2, "rate": "a[i] for i in 0..1", "initial": 0}},
                 "algebraics": {"a": {"size": 2, "equation": "mass*a[i] + force*x[i] == -mass*9.81*i for i in 0..1"},
                                "force": {"equation": "sum(x[i]*a[i] + v[i]^2 + 2*pull*x[i]*v[i] for i in 0..1) + pull^2*stretch == 0"}},
                 "constants": {"mass": 3, "pull": %s}, "definitions": {"stretch": "(x[0]^2 + x[1]^2 - 1)/2"},
                 "observables": {"stretch": {}}, "times": [%s], "options": {"tolerance": 1e-6}}""".formatted(pull, times);
        Solved solved = Solving.of("simulation", request).solve();
        assertThat(solved.status()).isEqualTo("completed");
        return Vectors.maxNorm(solved.numbers("trajectory.stretch"));
    }
}
