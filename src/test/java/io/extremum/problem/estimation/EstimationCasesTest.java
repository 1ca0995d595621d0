package io.extremum.problem.estimation;

import static org.assertj.core.api.Assertions.assertThat;

import io.extremum.problem.Cases;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class EstimationCasesTest {
    static List<Path> cases() {
        return Cases.in(Path.of("src/test/resources/cases/parameter-estimation"));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void everyMethodMeetsTheExpectedValues(Path file) {
        assertThat(Cases.faults(file)).isEmpty();
    }
}
