package io.extremum.problem.leastsquares;

import io.extremum.problem.Solving;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Writes requests with single quotes for double ones, and data from functions. */
final class Fits {
    private Fits() {}

    static Solving of(String fields) {
        return Solving.of("least-squares", "{" + fields.replace('\'', '"') + "}");
    }

    /** Twenty rows with x from 0.5 to 10. */
    static String data(DoubleUnaryOperator y) {
        double[] x = IntStream.rangeClosed(1, 20).mapToDouble(i -> 0.5 * i).toArray();
        return "'data': {'x': %s, 'y': %s}"
                .formatted(
                        Arrays.toString(x),
                        Arrays.toString(Arrays.stream(x).map(y).toArray()));
    }

    /** Repeatable and irregular, of size 0.05. */
    static double noise(double x) {
        return 0.05 * Math.sin(28 * x * x);
    }
}
