package io.extremum.problem.regulator;

import static io.extremum.problem.linear.Nearness.assertNear;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.extremum.problem.Cases;
import io.extremum.problem.Solving;
import io.extremum.problem.Solving.Solved;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The acceptance cases, and the examples against their worked answers. */
class RegulatorExamplesTest {
    static List<Path> cases() {
        return Cases.in(Path.of("src/test/resources/cases/regulator"));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void meetsTheCase(Path file) {
        assertThat(Cases.faults(file)).isEmpty();
        if (!file.toString().contains("finite-horizon")) {
            assertThat(Cases.run(file, "schur", 60).faults()).isEmpty();
        }
    }

    @Test
    void followsARamp() {
        Solved solved = example("tracking-a-ramp");
        assertNear(solved.at("gain"), 1e-12, 5, 3);
        assertNear(
                solved.at("schedule.feedForward"),
                1e-9,
                Arrays.stream(solved.numbers("schedule.t"))
                        .map(t -> 0.8 + 0.6 * t)
                        .toArray());
        assertNear(solved.at("trajectory.x.-1.0"), 1e-8, 0.6 + 1.4 * Math.exp(-3) - 0.4 * Math.exp(-9));
        assertNear(
                solved.at("trajectory.x.1"),
                1e-8,
                0.2 + 1.4 * Math.exp(-1) - 0.4 * Math.exp(-3),
                0.2 - 1.4 * Math.exp(-1) + 1.2 * Math.exp(-3));
    }

    @Test
    void settlesShortOfASetPointThatIsNoRestPoint() {
        Solved solved = example("tracking-a-set-point");
        assertNear(solved.at("feedForward"), 1e-12, 5.0 / 3);
        assertNear(solved.at("restPoint.x"), 1e-12, 5.0 / 9, 0);
    }

    @Test
    void integralActionRemovesTheOffsetOfThePlainRegulator() {
        Solved solved = example("integral-action");
        assertNear(solved.at("gain"), 1e-7, 6.464102, 3.732051, 1);
        assertNear(solved.at("poles"), 1e-6, -1, 0, -0.866025, -0.5, -0.866025, 0.5);
        assertNear(solved.at("restPoint.x"), 1e-6, 0, -1, 4.232051);
        assertNear(solved.at("trajectory.x.-1"), 1e-6, 0, -1, 4.232051);
        assertNear(solved.at("trajectory.u.-1"), 1e-6, -0.5);
        Solved plain = Solving.of("regulator", """
                {"time": "continuous", "A": [[1, 1], [0, 0]], "B": [[0], [1]], "Q": [[1, 0], [0, 1]], "R": [[1]],
                 "disturbance": {"value": [1, 0.5], "feedForward": "none"}}""").solve();
        assertNear(plain.at("gain"), 1e-6, 4.611582, 3.197368);
        assertNear(plain.at("restPoint.x.0"), 1e-6, 2.614434);
    }

    @Test
    void regulatesAnOutput() {
        Solved whole = example("output-weights");
        assertNear(whole.at("gain"), 1e-12, 1, 1);
        assertThat(whole.number("riccati.0.0") + whole.number("riccati.1.1")).isCloseTo(2.5, within(1e-12));
        Solved partial = example("output-feedback");
        double k = partial.number("gain.0.0");
        assertThat(2 * k * k * k + 1.25 * k * k).isCloseTo(1.25, within(1e-8));
        assertNear(partial.at("objective"), 1e-6, 4.150193);
        assertThat(partial.text("message")).contains("local");
    }

    @Test
    void feedsAMeasuredDisturbanceForward() {
        Solved solved = example("disturbance-feed-forward");
        assertNear(solved.at("gain"), 1e-12, Math.sqrt(2) - 1);
        assertNear(solved.at("disturbanceGain"), 1e-12, 1 - Math.sqrt(0.5));
        assertNear(solved.at("restPoint.x"), 1e-12, 0.5);
        assertNear(solved.at("restPoint.u"), 1e-12, -0.5);
    }

    @Test
    void lqgCostsLessWithTheCurrentMeasurement() throws IOException {
        Solved current = example("lqg");
        assertNear(current.at("gain"), 1e-6, 0.618034);
        assertNear(current.at("poles"), 1e-6, 0.381966, 0);
        assertNear(current.at("filter.gain"), 1e-6, 0.434259);
        assertNear(current.at("filter.covariance"), 1e-6, 2.302776);
        assertNear(current.at("filter.poles"), 1e-6, 0.565741, 0);
        assertNear(current.at("objective"), 1e-6, 2.920810);
        String delayed =
                Files.readString(Path.of("examples/regulator/lqg.json")).replace("current", "delayed");
        assertNear(Solving.of("regulator", delayed).solve().at("objective"), 1e-6, 3.920810);
    }

    @Test
    void holdsAPendulumWithTheTorqueThatItFinds() {
        Solved solved = example("pendulum");
        assertNear(solved.at("linearization.controls.torque"), 1e-10, 9.81 * Math.sin(2.5));
        assertNear(solved.at("linearization.A"), 1e-12, 0, 1, -9.81 * Math.cos(2.5), -0.1);
        assertNear(solved.at("trajectory.x.-1"), 1e-7, 2.5, 0);
        assertThat(solved.at("warnings")).isEmpty();
        Solved byHand = Solving.of("simulation", """
                {"states": {"x": {"rate": "v", "initial": 1.5},
                            "v": {"rate": "9.81*(sin(2.5) - sin(x)) - %s*(x - 2.5) - %s*v - 0.1*v", "initial": 0}}, "times": [0.5]}""".formatted(solved.number("gain.0.0"), solved.number("gain.0.1")))
                .solve();
        assertNear(solved.at("trajectory.x.2.0"), 1e-7, byHand.number("trajectory.x.0"));
    }

    @Test
    void theDoubleIntegratorHasItsKnownPhaseMargin() {
        Solved solved = example("double-integrator");
        double crossover = Math.sqrt(3 * (1 + Math.sqrt(2)));
        double phase = Math.atan(Math.sqrt(6) * crossover / 3);
        assertNear(solved.at("margins.0.crossover"), 1e-10, crossover);
        assertNear(solved.at("margins.0.phase"), 1e-10, Math.toDegrees(phase));
        assertNear(solved.at("margins.0.delay"), 1e-10, phase / crossover);
        assertNear(solved.at("margins.0.modulus"), 1e-10, 1);
        assertThat(solved.number("margins.0.lowestGain")).isZero();
        assertThat(solved.at("margins.0.highestGain").isNull()).isTrue();
    }

    private static Solved example(String name) {
        Solved solved = Solving.of("regulator", Path.of("examples/regulator/" + name + ".json"))
                .solve();
        assertThat(solved.status()).as(solved.toString()).isEqualTo("optimal");
        return solved;
    }
}
