package io.extremum.problem.design;

import static io.extremum.engine.expression.Diagnosis.show;
import static java.util.Objects.requireNonNullElse;

import io.extremum.engine.input.InvalidInputException;
import io.extremum.engine.input.LimitException;
import io.extremum.problem.design.request.Pause;
import io.extremum.problem.design.request.SamplingLimits;
import io.extremum.problem.dynamic.Span;
import io.extremum.problem.dynamic.TranslatedModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * When a new experiment runs, may be measured, and may have its controls changed.
 *
 * @param changes the start, and each time at which a control may change
 */
record Timetable(double[] changes, double[] samples, double end) {
    private static final int DEFAULT_INTERVALS = 10;
    private static final int MOST_DISCRETE_STEPS = 100_000;
    private static final int MOST_PAUSES = 1000;

    static Timetable of(Brief brief, SamplingLimits sampling, TranslatedModel model) {
        Span span = model.span();
        if (span.isFree()) {
            throw InvalidInputException.at(
                    "/horizon/end", "a design needs a fixed end; the choice of samples decides how much of it is used");
        }
        double[] times = sampling.times();
        double end = span.hasEnd() ? span.end() : times[times.length - 1];
        for (int k = 0; k < times.length; k++) {
            Optional<String> fault = times[k] > end
                    ? Optional.of(show(times[k]) + " is after the end, t = " + show(end))
                    : faultOf(times[k], model);
            if (fault.isPresent()) {
                throw InvalidInputException.at("/sampling/times/" + k, fault.get());
            }
        }
        requireFewSteps(model, end, span.hasEnd() ? "/horizon/steps" : "/sampling/times");
        List<Pause> pauses = joined(requireNonNullElse(brief.request().pauses(), List.of()));
        double[] samples = Arrays.stream(times)
                .filter(time -> outside(time, pauses) == time)
                .toArray();
        if (samples.length == 0) {
            throw InvalidInputException.at("/pauses", "every one of 'sampling.times' lies inside a pause");
        }
        int intervals = model.freeControls().isEmpty()
                ? 1
                : requireNonNullElse(brief.context().options().intervals(), DEFAULT_INTERVALS);
        DoubleStream later = IntStream.range(1, intervals)
                .mapToDouble(k ->
                        outside(onSample(span.start() + (end - span.start()) * k / intervals, samples), pauses))
                .map(time -> model.model().isDiscrete() ? Math.rint(time) : time)
                .filter(time -> time > span.start() && time < end && outside(time, pauses) == time);
        return new Timetable(
                DoubleStream.concat(DoubleStream.of(span.start()), later)
                        .distinct()
                        .toArray(),
                samples,
                end);
    }

    /** Why the model cannot be observed at this time. */
    static Optional<String> faultOf(double time, TranslatedModel model) {
        if (!(time >= model.span().start())) {
            return Optional.of(show(time) + " is before the start, t = "
                    + show(model.span().start()));
        }
        return model.model().isDiscrete() && time % 1 != 0
                ? Optional.of("in discrete time t counts steps, so it is a whole number")
                : Optional.empty();
    }

    static void requireFewSteps(TranslatedModel model, double end, String pointer) {
        LimitException.check(model.model().isDiscrete() ? end : 0, MOST_DISCRETE_STEPS, "steps", pointer);
    }

    double length(int interval) {
        return (interval + 1 < changes.length ? changes[interval + 1] : end) - changes[interval];
    }

    /** A change that misses a sample only by rounding happens at that sample. */
    private static double onSample(double time, double[] samples) {
        return Arrays.stream(samples)
                .filter(sample -> Math.abs(sample - time) <= 4 * Math.ulp(time))
                .findFirst()
                .orElse(time);
    }

    /** A time inside a pause moves to the nearer end. */
    private static double outside(double time, List<Pause> pauses) {
        return pauses.stream()
                .filter(pause -> time > pause.from() && time < pause.to())
                .mapToDouble(pause -> time - pause.from() <= pause.to() - time ? pause.from() : pause.to())
                .findFirst()
                .orElse(time);
    }

    private static List<Pause> joined(List<Pause> given) {
        LimitException.check(given.size(), MOST_PAUSES, "pauses", "/pauses");
        List<Pause> joined = new ArrayList<>();
        for (Pause pause :
                given.stream().sorted(Comparator.comparingDouble(Pause::from)).toList()) {
            int last = joined.size() - 1;
            if (last >= 0 && pause.from() < joined.get(last).to()) {
                joined.set(
                        last,
                        new Pause(
                                joined.get(last).from(),
                                Math.max(pause.to(), joined.get(last).to())));
            } else {
                joined.add(pause);
            }
        }
        return joined;
    }
}
