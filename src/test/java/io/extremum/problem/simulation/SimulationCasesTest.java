package io.extremum.problem.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import io.extremum.problem.Cases;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Cases with computed answers, by the automatic method and by Radau alone. */
class SimulationCasesTest {
    static List<Path> cases() {
        return Cases.in(Path.of("src/test/resources/cases/simulation"));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void meetsItsExpectations(Path file) {
        assertThat(Cases.faults(file)).isEmpty();
        assertThat(Cases.run(file, "radau", 60).faults()).isEmpty();
    }
}
