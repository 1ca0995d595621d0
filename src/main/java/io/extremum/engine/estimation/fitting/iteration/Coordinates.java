package io.extremum.engine.estimation.fitting.iteration;

import io.extremum.engine.estimation.fitting.model.Unknown;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The variables that the iteration moves. They are those of a mesh, but a log-scaled unknown p is 1 + ln(p / p₀), where
 * p₀ is its value at the start: the 1 makes a change by the factor e count as one by the variable's own size.
 */
final class Coordinates {
    private final List<Unknown> unknowns;
    private final double[] origin;
    final double[] lower;
    final double[] upper;

    Coordinates(List<Unknown> unknowns, double[] start) {
        this.unknowns = unknowns;
        origin = start;
        lower = IntStream.range(0, unknowns.size())
                .mapToDouble(j -> variable(j, unknowns.get(j).lower()))
                .toArray();
        upper = IntStream.range(0, unknowns.size())
                .mapToDouble(j -> variable(j, unknowns.get(j).upper()))
                .toArray();
    }

    double[] start() {
        double[] x = origin.clone();
        for (int j = 0; j < lower.length; j++) {
            x[j] = variable(j, origin[j]);
        }
        return x;
    }

    double[] values(double[] x) {
        double[] values = x.clone();
        for (int j = 0; j < lower.length; j++) {
            Unknown unknown = unknowns.get(j);
            if (unknown.isLogarithmic()) {
                values[j] = x[j] <= lower[j]
                        ? unknown.lower()
                        : x[j] >= upper[j]
                                ? unknown.upper()
                                : unknown.clamp(Math.max(Double.MIN_NORMAL, origin[j] * Math.exp(x[j] - 1)));
            }
        }
        return values;
    }

    /** The derivative of each unknown by its variable. */
    double[] rates(double[] values) {
        return IntStream.range(0, lower.length)
                .mapToDouble(j -> rate(j, values))
                .toArray();
    }

    double rate(int j, double[] values) {
        return unknowns.get(j).isLogarithmic() ? values[j] : 1;
    }

    /** The longest step of an unknown's variable. A linear model says nothing about a factor of more than e³. */
    double longestStep(int j) {
        return unknowns.get(j).isLogarithmic() ? 3 : Double.POSITIVE_INFINITY;
    }

    double typicalSize(int j, double[] x) {
        return j >= lower.length || unknowns.get(j).isLogarithmic()
                ? 1
                : unknowns.get(j).typicalSize(x[j]);
    }

    private double variable(int j, double value) {
        return unknowns.get(j).isLogarithmic() ? 1 + Math.log(Math.max(0, value) / origin[j]) : value;
    }
}
