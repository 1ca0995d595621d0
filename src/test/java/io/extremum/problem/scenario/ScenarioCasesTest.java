package io.extremum.problem.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import io.extremum.problem.Cases;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ScenarioCasesTest {
    static List<Path> cases() {
        return Cases.in(Path.of("src/test/resources/cases/scenarios"));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void meetsItsKnownAnswerByEachMethod(Path file) {
        assertThat(Cases.faults(file)).isEmpty();
    }
}
