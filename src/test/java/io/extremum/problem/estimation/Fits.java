package io.extremum.problem.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.extremum.engine.linalg.Vectors;
import io.extremum.problem.Solving;
import io.extremum.problem.Solving.Solved;
import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Writes requests for the tests of this kind. */
final class Fits {
    static final String KIND = "parameter-estimation";

    /** x(t) = x(0) · exp(−k t), where x(0) is not given. */
    static final String DECAY = """
            "states": {"x": {"rate": "-k*x"}}, "parameters": {"k": {"start": 1}}""";

    private Fits() {}

    /** A request from its fields. */
    static Solving request(String... fields) {
        return Solving.of(KIND, "{" + String.join(",", fields) + "}");
    }

    static Solved optimal(Solving request) {
        Solved solved = request.solve();
        assertThat(solved.status()).as(solved.toString()).isEqualTo("optimal");
        return solved;
    }

    static Solved optimal(String... fields) {
        return optimal(request(fields));
    }

    /** The same data fitted by a closed form, as the kind least-squares does it. */
    static Solved closedForm(String parameters, String fit, String... fields) {
        return optimal(Solving.of(
                "least-squares",
                "{\"parameters\": %s, \"fit\": \"%s\", %s}".formatted(parameters, fit, String.join(",", fields))));
    }

    /** The field {@code data}, with a noisy column at the times step, 2 · step, …. */
    static String data(String column, int count, double step, DoubleUnaryOperator truth, double noise, long seed) {
        Random random = new Random(seed);
        double[] times =
                IntStream.rangeClosed(1, count).mapToDouble(k -> k * step).toArray();
        double[] values = Arrays.stream(times)
                .map(t -> truth.applyAsDouble(t) + noise * random.nextGaussian())
                .toArray();
        return "\"data\": {\"t\": %s, \"%s\": %s}".formatted(Arrays.toString(times), column, Arrays.toString(values));
    }

    static String decayData() {
        return data("x", 10, 0.5, t -> 2 * Math.exp(-0.7 * t), 0.02, 1);
    }

    static void assertClose(double got, double wanted, double share) {
        assertThat(got).isCloseTo(wanted, within(share * Math.abs(wanted)));
    }

    static void assertClose(double[] got, double[] wanted, double share) {
        assertThat(got).containsExactly(wanted, within(share * Vectors.maxNorm(wanted)));
    }
}
