package io.extremum.problem.convex;

import static org.assertj.core.api.Assertions.assertThat;

import io.extremum.problem.Solving;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LargeCoefficientTest {

    @ParameterizedTest
    @ValueSource(strings = {"1e3", "1e6", "1e9", "1e12"})
    void aTrickleStillPaysItsFixedCost(String capacity) {
        Solving.Solved solved = Solving.of("lp", """
                {"variables": {"flow": {"lower": 0}, "open": {"lower": 0, "upper": 1, "integer": true}},
                 "minimize": "1000*open", "constraints": ["flow <= %s*open", "flow >= 0.001"]}""".formatted(capacity)).solve();
        assertThat(solved.status()).isEqualTo("optimal");
        assertThat(solved.number("objective")).isEqualTo(1000);
    }
}
