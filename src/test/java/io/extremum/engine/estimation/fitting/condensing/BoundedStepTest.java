package io.extremum.engine.estimation.fitting.condensing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.solve.Budget;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BoundedStepTest {
    private static final int SHARED = 2;
    private static final int OWN = 3;
    private static final int RUNS = 5;

    /** A convex problem is solved exactly where the gradient points out of the box. */
    @Test
    void randomBlockProblemsMeetTheOptimalityConditions() {
        Random random = new Random(1);
        int n = SHARED + RUNS * OWN;
        for (int trial = 0; trial < 100; trial++) {
            List<BoundedStep.Part> parts = IntStream.range(0, RUNS)
                    .mapToObj(run -> new BoundedStep.Part(
                            IntStream.concat(
                                            IntStream.range(0, SHARED),
                                            IntStream.range(0, OWN).map(c -> SHARED + run * OWN + c))
                                    .toArray(),
                            Stream.generate(() -> random.doubles(SHARED + OWN + 1, -1, 1)
                                            .toArray())
                                    .limit(4)
                                    .toList()))
                    .toList();
            double[] lower =
                    random.doubles(n, -1, 0.3).map(value -> Math.min(0, value)).toArray();
            double[] upper =
                    random.doubles(n, -0.3, 1).map(value -> Math.max(0, value)).toArray();
            double[] ridge = Vectors.filled(n, trial % 2 * 0.3);
            double[] d = new BoundedStep(
                            parts, SHARED, new BoundedStep.Columns(lower, upper, Vectors.filled(n, 1), ridge), 1e-10)
                    .solve(Budget.unlimited());
            double[] gradient = Vectors.scaled(ridge[0] * ridge[0], d);
            for (BoundedStep.Part part : parts) {
                double[] v = DoubleStream.concat(
                                Arrays.stream(part.columns()).mapToDouble(j -> d[j]), DoubleStream.of(1))
                        .toArray();
                for (double[] row : part.rows()) {
                    for (int c = 0; c < part.columns().length; c++) {
                        gradient[part.columns()[c]] += row[c] * Vectors.dot(row, v);
                    }
                }
            }
            for (int j = 0; j < n; j++) {
                assertThat(Vectors.clamp(d[j] - gradient[j], lower[j], upper[j]))
                        .isCloseTo(d[j], within(1e-10));
            }
        }
    }
}
