package io.extremum.problem.nlp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.extremum.problem.Solving;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KinkRemovalTest {
    private static final String MEDIAN = """
            {"constants": {"d": [1, 2, 7, 20, 300]}, "variables": {"x": {}}, "minimize": "sum(abs(x - d[i]) for i in 0..4)/2"}""";

    @ParameterizedTest
    @ValueSource(strings = {"auto", "interior-point", "sqp", "filter-sqp"})
    void theMedianMinimizesAbsoluteDeviations(String method) {
        Solving.Solved solved =
                Solving.of("nlp", MEDIAN).option("method", method).solve();
        assertThat(solved.status()).isEqualTo("optimal");
        assertThat(solved.at("variables").propertyNames()).containsExactly("x");
        assertThat(solved.number("variables.x")).isCloseTo(7, within(1e-5));
        assertThat(solved.number("objective")).isCloseTo(158.5, within(1e-5));
    }

    @Test
    void aWarmStartKnowsNothingOfTheHiddenVariables() {
        Solving.Solved again = Solving.of("nlp", MEDIAN)
                .warmStart(Solving.of("nlp", MEDIAN).solve())
                .solve();
        assertThat(again.status()).isEqualTo("optimal");
        assertThat(again.number("variables.x")).isCloseTo(7, within(1e-5));
    }

    /** Charalambous and Bandler's third minimax problem has all three pieces equal to 2 at (1, 1). */
    @Test
    void aNestedMaximumOfCurvedPiecesIsMinimized() {
        Solving.Solved solved = Solving.of("nlp", """
                {"variables": {"x": {"start": 2}, "y": {"start": 2}},
                 "minimize": "max(x^4 + y^2, max((2 - x)^2 + (2 - y)^2, 2*exp(y - x)))"}""").solve();
        assertThat(solved.status()).isEqualTo("optimal");
        assertThat(solved.number("objective")).isCloseTo(2, within(1e-6));
    }

    @Test
    void aCornerOfADiamondHasItsDual() {
        Solving.Solved solved = Solving.of("nlp", """
                {"variables": {"x": {}, "y": {}}, "maximize": "min(exp(x) + y, 9)", "constraints": {"diamond": "abs(x) + abs(y) <= 2"}}""").solve();
        assertThat(solved.status()).isEqualTo("optimal");
        assertThat(solved.at("duals").propertyNames()).containsExactly("diamond");
        assertThat(solved.number("duals.diamond")).isCloseTo(Math.exp(2), within(1e-5));
    }

    @Test
    void aKinkThatHelpsByGrowingIsLeftAsWritten() {
        Solving.Solved solved = Solving.of("nlp", """
                {"variables": {"x": {"start": 3}}, "minimize": "abs(x)", "constraints": ["abs(x) >= 1"]}""").solve();
        assertThat(solved.number("variables.x")).isCloseTo(1, within(1e-6));
    }
}
