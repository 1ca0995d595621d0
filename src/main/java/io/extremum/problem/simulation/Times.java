package io.extremum.problem.simulation;

import static io.extremum.engine.expression.Diagnosis.show;

import io.extremum.engine.input.InvalidInputException;
import io.extremum.problem.Limits;
import io.extremum.problem.dynamic.Span;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The times at which a simulation reports. */
final class Times {
    private static final int DEFAULT_INTERVALS = 100;

    private Times() {}

    static double[] of(double @Nullable [] given, Span span, boolean isDiscrete, Limits limits) {
        if (given == null) {
            return overHorizon(span, isDiscrete, limits);
        }
        if (given.length == 0) {
            throw InvalidInputException.at("/times", "at least one time is needed");
        }
        if (given[0] < span.start()) {
            throw InvalidInputException.at(
                    "/times/0",
                    show(given[0]) + " is before the start, t = " + show(span.start())
                            + "; set 'horizon.start' to begin earlier");
        }
        for (int k = 0; k < given.length; k++) {
            if (k > 0 && given[k] < given[k - 1]) {
                throw InvalidInputException.at(
                        "/times/" + k, "the times must ascend, but " + given[k] + " follows " + given[k - 1]);
            }
            if (isDiscrete && given[k] % 1 != 0) {
                throw InvalidInputException.at(
                        "/times/" + k, "in discrete time t counts steps, so it is a whole number");
            }
        }
        return given;
    }

    private static double[] overHorizon(Span span, boolean isDiscrete, Limits limits) {
        if (!span.hasEnd()) {
            throw InvalidInputException.at(
                    "/times", "give 'times', or a 'horizon' with " + (isDiscrete ? "'steps'" : "an 'end'"));
        }
        int intervals = isDiscrete ? (int) span.end() : DEFAULT_INTERVALS;
        limits.checkEntries(intervals + 1.0, "/horizon/steps");
        double[] times = new double[intervals + 1];
        Arrays.setAll(
                times, k -> k == intervals ? span.end() : span.start() + (span.end() - span.start()) * k / intervals);
        return times;
    }
}
