package io.extremum.problem.filter;

import static io.extremum.problem.linear.Nearness.assertNear;
import static org.assertj.core.api.Assertions.assertThat;

import io.extremum.engine.linalg.matrix.Dense;
import io.extremum.problem.Cases;
import io.extremum.problem.Solving;
import io.extremum.problem.Solving.Solved;
import io.extremum.problem.linear.Nearness;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The acceptance cases, and the examples against their worked answers. */
class FilterExamplesTest {
    static List<Path> cases() {
        return Cases.in(Path.of("src/test/resources/cases/state-estimation"));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void meetsTheCase(Path file) {
        assertThat(Cases.faults(file)).isEmpty();
    }

    @Test
    void theExtendedFilterFollowsThePendulum() {
        Solved solved = example("extended-pendulum");
        assertNear(solved.at("estimates"), 1e-6, 0.873900, 0, 0.802019, -0.750180, 0.658377, -1.470007);
        assertNear(
                solved.at("covariances"),
                1e-6,
                0.025515,
                0,
                0,
                0.1,
                0.012897,
                -0.002989,
                -0.002989,
                0.119726,
                0.008012,
                0.000124,
                0.000124,
                0.140114);
    }

    @Test
    void theUnscentedFilterFollowsThePendulum() {
        Solved solved = example("unscented-pendulum");
        assertNear(solved.at("estimates"), 1e-6, 0.932907, 0, 0.834881, -0.767783, 0.673142, -1.494796);
        assertNear(
                solved.at("covariances"),
                1e-6,
                0.030023,
                0,
                0,
                0.1,
                0.015295,
                -0.003678,
                -0.003678,
                0.119612,
                0.008956,
                -0.000901,
                -0.000901,
                0.141300);
    }

    @Test
    void aParameterIsEstimatedWithTheState() {
        Solved solved = example("state-and-parameter");
        assertNear(
                Nearness.matrix(solved.at("estimates")).block(0, 6, 1, 1),
                Dense.column(0.5, 0.786892, 0.778951, 0.791578, 0.790956, 0.794285),
                1e-6);
        assertNear(solved.at("estimates.-1.0"), 1e-6, 3.246056);
        assertNear(solved.at("covariances.-1"), 1e-6, 0.076252, 0.003758, 0.003758, 0.000267);
        assertNear(solved.at("parameters.a"), 1e-6, 0.794285);
    }

    @Test
    void theSteadyFilterHasBothGainsAndBothCovariances() {
        Solved solved = example("steady-filter");
        assertNear(solved.at("predictorGain"), 1e-12, 1.25, 0.5);
        assertNear(solved.at("updatedCovariance"), 1e-12, 0.75, 0.5, 0.5, 1);
    }

    private static Solved example(String name) {
        return Solving.of("state-estimation", Path.of("examples/state-estimation/" + name + ".json"))
                .solve();
    }
}
