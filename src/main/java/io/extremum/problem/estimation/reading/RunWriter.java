package io.extremum.problem.estimation.reading;

import static java.util.Objects.requireNonNull;

import io.extremum.engine.dynamics.model.DynamicModel;
import io.extremum.engine.estimation.fitting.model.Reading;
import io.extremum.engine.estimation.fitting.model.Run;
import io.extremum.engine.estimation.fitting.model.Unknown;
import io.extremum.problem.dynamic.Signal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Predicate;

/** Writes one experiment out as the engine's run, and enters its own unknowns in the catalogue. */
final class RunWriter {
    private final Trial trial;
    private final Conditions conditions;
    private final Catalogue catalogue;
    private final int number;
    private final DynamicModel model;
    private final Map<Integer, Integer> outputs = new LinkedHashMap<>();
    private final List<Reading> readings = new ArrayList<>();

    RunWriter(Trial trial, Conditions conditions, Catalogue catalogue, int number) {
        this.trial = trial;
        this.conditions = conditions;
        this.catalogue = catalogue;
        this.number = number;
        model = conditions.extendedModel();
    }

    /** {@code isCovered} tells the constraints that another run already enforces for all. */
    Run write(Predicate<Conditions.Side> isCovered) {
        trial.series().forEach(this::addMeasurements);
        List<Run.Hint> hints = new ArrayList<>();
        for (int i = 0; i < model.stateCount(); i++) {
            Signal state =
                    i < trial.model().states().size() ? trial.model().states().get(i) : null;
            Run.Hint hint = state == null
                    ? new Run.Hint(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, OptionalInt.empty())
                    : new Run.Hint(state.lower(), state.upper(), state.guess());
            hints.add(hint);
            if (model.states().get(i).initial().isEmpty()) {
                catalogue.addOwn(
                        number,
                        new Unknown(Unknown.Role.INITIAL_VALUE, i, hint.lower(), hint.upper(), Double.NaN, false));
            }
        }
        int parameter = trial.model().model().parameterCount();
        int integral = trial.model().states().size();
        for (Conditions.Probe probe : conditions.probes) {
            tie(
                    probe.time(),
                    probe.isIntegral() ? model.states().get(integral++).node() : probe.expression(),
                    Unknown.probe(parameter++));
        }
        double end = Trial.lastSample(trial.times(), trial.series());
        conditions.ofParameters.stream()
                .filter(isCovered.negate())
                .forEach(side -> tie(end, side.node(), Unknown.slack(side.constraint(), side.lower(), side.upper())));
        List<Run.PathLimit> limits = conditions.ofPath.stream()
                .map(side -> new Run.PathLimit(side.constraint(), output(side.node()), side.lower(), side.upper()))
                .toList();
        return new Run(
                trial.name(),
                model,
                Arrays.copyOf(trial.model().values(), model.parameterCount()),
                trial.model().span().start(),
                catalogue.ownOf(number),
                outputs.keySet().stream().mapToInt(node -> node).toArray(),
                readings,
                hints,
                limits);
    }

    private void addMeasurements(Series series) {
        int output = output(series.node());
        for (int i = 0; i < series.values().length; i++) {
            if (!Double.isNaN(series.values()[i])) {
                readings.add(Reading.measurement(trial.times()[i], output, series.values()[i], series.weights()[i]));
            }
        }
    }

    private void tie(double time, int node, Unknown unknown) {
        readings.add(Reading.tie(time, output(node), catalogue.addOwn(number, unknown)));
    }

    private int output(int node) {
        outputs.putIfAbsent(node, outputs.size());
        return requireNonNull(outputs.get(node));
    }
}
