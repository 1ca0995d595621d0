package io.extremum.engine.control.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.extremum.engine.linalg.Vectors;
import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CollocationRuleTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 3, 5, 7})
    void radausQuadratureIsExactUpToItsDegree(int stages) {
        CollocationRule rule = CollocationRule.radau(stages);
        for (int degree = 0; degree <= 2 * stages - 2; degree++) {
            int power = degree;
            double[] values =
                    Arrays.stream(rule.points()).map(t -> Math.pow(t, power)).toArray();
            assertThat(Vectors.dot(rule.weights(), values)).isCloseTo(1.0 / (degree + 1), within(1e-14));
        }
    }
}
