package io.extremum.problem.programming.model;

import io.extremum.engine.expression.Diagnosis;
import io.extremum.engine.input.InvalidInputException;
import java.util.Arrays;

/** Checks that numbers form a distribution. */
public final class Probabilities {
    /** Lets thirds be written with seven digits. */
    private static final double SLACK = 1e-6;

    private Probabilities() {}

    public static boolean isOne(double sum) {
        return Math.abs(sum - 1) <= SLACK;
    }

    /** A copy that sums to 1 up to rounding. */
    public static double[] normalized(double[] given, String pointer) {
        for (double chance : given) {
            if (chance < 0) {
                throw InvalidInputException.at(
                        pointer, "a probability must not be negative, but one is " + Diagnosis.show(chance));
            }
        }
        double sum = Arrays.stream(given).sum();
        if (!isOne(sum)) {
            throw InvalidInputException.at(
                    pointer, "the probabilities must sum to 1, but sum to " + Diagnosis.show(sum));
        }
        return Arrays.stream(given).map(chance -> chance / sum).toArray();
    }
}
