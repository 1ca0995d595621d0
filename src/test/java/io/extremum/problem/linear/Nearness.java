package io.extremum.problem.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.extremum.engine.linalg.matrix.Dense;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import tools.jackson.databind.JsonNode;

/** Comparing matrices, and writing them into requests. */
public final class Nearness {
    private Nearness() {}

    /** Every entry within the tolerance, times the largest expected entry if that is above 1. */
    public static void assertNear(Dense actual, Dense expected, double tolerance) {
        assertThat(List.of(actual.rows(), actual.columns())).isEqualTo(List.of(expected.rows(), expected.columns()));
        assertThat(actual.data()).containsExactly(expected.data(), within(tolerance * Math.max(1, expected.maxNorm())));
    }

    /** Nested arrays are read row by row. */
    public static void assertNear(JsonNode actual, double tolerance, double... expected) {
        assertNear(Dense.column(flat(actual).toArray()), Dense.column(expected), tolerance);
    }

    public static Dense matrix(JsonNode rows) {
        double[] entries = flat(rows).toArray();
        return new Dense(rows.size(), entries.length / rows.size(), entries);
    }

    public static Dense random(int rows, int columns, Random random) {
        return Dense.of(rows, columns, (i, j) -> random.nextGaussian());
    }

    public static Dense randomDefinite(int order, Random random) {
        return Dense.identity(order)
                .congruent(random(order, order, random))
                .times(1.0 / order)
                .shifted(0.1);
    }

    public static String json(Dense matrix) {
        return Arrays.deepToString(matrix.toRows()).replace("NaN", "null");
    }

    private static DoubleStream flat(JsonNode node) {
        return node.isArray()
                ? node.valueStream().flatMapToDouble(Nearness::flat)
                : DoubleStream.of(node.doubleValue());
    }
}
