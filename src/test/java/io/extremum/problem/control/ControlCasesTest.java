package io.extremum.problem.control;

import static org.assertj.core.api.Assertions.assertThat;

import io.extremum.problem.Cases;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ControlCasesTest {
    static List<Path> cases() {
        return Cases.in(Path.of("src/test/resources/cases/optimal-control"));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void meetsItsKnownAnswerByCollocationAndByShooting(Path file) {
        assertThat(Cases.run(file, "auto", 60).faults()).isEmpty();
        assertThat(Cases.run(file, "multiple-shooting", 60).faults()).isEmpty();
    }
}
