package io.extremum.problem.dynamic;

import static io.extremum.engine.expression.Diagnosis.show;

import io.extremum.engine.input.InvalidInputException;
import io.extremum.engine.linalg.Vectors;
import io.extremum.problem.dynamic.Horizon.End;
import io.extremum.problem.dynamic.Horizon.FreeEnd;
import io.extremum.problem.dynamic.Layers.Field;
import io.extremum.problem.json.Formula;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;

/**
 * A horizon in numbers. In discrete time the end is the number of steps.
 *
 * @param end NaN if the request gives none; where it is free, the first guess
 * @param earliestEnd equal to the end unless that is free; it may be the start
 */
public record Span(double start, double end, boolean isFree, double earliestEnd, double latestEnd) {

    public boolean hasEnd() {
        return !Double.isNaN(end);
    }

    /** {@code number} evaluates a formula in the constants, given its pointer. */
    static Span of(Layers layers, boolean isDiscrete, ToDoubleBiFunction<Formula, String> number) {
        Optional<Field<Formula>> givenStart = layers.ofHorizon("start", Horizon::start);
        double start = givenStart
                .map(field -> number.applyAsDouble(field.value(), field.pointer()))
                .orElse(0.0);
        Field<End> end = layers.ofHorizon("end", Horizon::end).orElse(null);
        Field<Formula> steps = layers.ofHorizon("steps", Horizon::steps).orElse(null);
        if (isDiscrete && end != null) {
            throw InvalidInputException.at(
                    end.pointer(), "states with 'next' count steps: give 'steps' in place of 'end'");
        }
        if (isDiscrete && start != 0) {
            throw InvalidInputException.at(
                    givenStart.orElseThrow().pointer(), "in discrete time t counts steps from 0");
        }
        if (steps != null) {
            return discrete(isDiscrete, number.applyAsDouble(steps.value(), steps.pointer()), steps.pointer());
        }
        if (end == null) {
            return fixed(start, Double.NaN);
        }
        Formula fixed = end.value().fixed();
        FreeEnd free = end.value().free();
        double time = fixed == null ? Double.NaN : number.applyAsDouble(fixed, end.pointer());
        Span span = free == null ? fixed(start, time) : free(start, free, end.pointer());
        if (!(span.latestEnd() > start)) {
            throw InvalidInputException.at(
                    end.pointer(),
                    "the end, " + show(span.latestEnd()) + ", must come after the start, " + show(start));
        }
        return span;
    }

    private static Span fixed(double start, double end) {
        return new Span(start, end, false, end, end);
    }

    private static Span discrete(boolean isDiscrete, double steps, String pointer) {
        if (!isDiscrete) {
            throw InvalidInputException.at(
                    pointer, "states with a 'rate' run in continuous time: give 'end' in place of 'steps'");
        }
        if (steps < 1 || steps % 1 != 0 || steps > Integer.MAX_VALUE) {
            throw InvalidInputException.at(
                    pointer, "must be a whole number from 1 to " + Integer.MAX_VALUE + ", but is " + show(steps));
        }
        return fixed(0, steps);
    }

    private static Span free(double start, FreeEnd end, String pointer) {
        double lower = end.lower() == null ? start : Math.max(start, end.lower().lowerBounds(1, pointer + "/lower")[0]);
        double upper =
                end.upper() == null ? Double.POSITIVE_INFINITY : end.upper().upperBounds(1, pointer + "/upper")[0];
        double usual = Double.isFinite(upper) ? (lower + upper) / 2 : lower + 1;
        double guess = end.start() == null ? usual : Vectors.clamp(end.start(), lower, upper);
        return new Span(start, guess > start ? guess : usual, true, lower, upper);
    }
}
