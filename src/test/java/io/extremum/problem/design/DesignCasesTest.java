package io.extremum.problem.design;

import static org.assertj.core.api.Assertions.assertThat;

import io.extremum.problem.Cases;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Cases with computed answers. */
class DesignCasesTest {
    static List<Path> cases() {
        return Cases.in(Path.of("src/test/resources/cases/experiment-design"));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void meetsItsExpectations(Path file) {
        assertThat(Cases.faults(file)).isEmpty();
    }
}
