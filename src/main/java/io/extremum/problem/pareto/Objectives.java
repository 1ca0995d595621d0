package io.extremum.problem.pareto;

import static java.util.Objects.requireNonNull;

import io.extremum.engine.expression.text.Scope;
import io.extremum.engine.input.Fault;
import io.extremum.engine.input.InvalidInputException;
import io.extremum.engine.input.LimitException;
import io.extremum.engine.input.Suggestions;
import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.nonlinear.front.Scalarization;
import io.extremum.problem.formula.Faults;
import io.extremum.problem.json.Formula;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The objectives of a request as nodes that are all minimized, and the way between their names and the engine's vectors. */
final class Objectives {
    private static final int MOST = 10;

    final int[] nodes;
    final double[] signs;
    private final List<String> names;

    Objectives(Scope scope, Map<String, ParetoRequest.ParetoObjective> given) {
        if (given.size() < 2) {
            throw InvalidInputException.at(
                    "/objectives", "at least two objectives are needed; the kind 'nlp' takes one");
        }
        LimitException.check(given.size(), MOST, "objectives", "/objectives");
        names = List.copyOf(given.keySet());
        nodes = new int[names.size()];
        signs = new double[names.size()];
        Faults faults = new Faults();
        given.forEach((name, objective) -> faults.attempt(() -> {
            int i = names.indexOf(name);
            Formula maximize = objective.maximize();
            String pointer = Fault.pointer("/objectives", name) + (maximize == null ? "/minimize" : "/maximize");
            int node = scope.expression(
                    requireNonNull(maximize == null ? objective.minimize() : maximize)
                            .text(),
                    pointer);
            signs[i] = maximize == null ? 1 : -1;
            nodes[i] = scope.graph().scale(signs[i], node);
        }));
        faults.throwIfAny();
    }

    Scalarization weighted(Map<String, Double> given, String pointer) {
        double[] weights = new double[nodes.length];
        given.forEach((name, weight) -> {
            if (weight < 0) {
                throw InvalidInputException.at(
                        Fault.pointer(pointer, name),
                        "a weight must be 0 or more, also for an objective that is maximized");
            }
            weights[placeOf(name, pointer)] = weight;
        });
        if (Vectors.maxNorm(weights) == 0) {
            throw InvalidInputException.at(pointer, "at least one weight must be above 0");
        }
        return Scalarization.weighted(weights);
    }

    Scalarization bounded(Map<String, Double> given, String pointer) {
        double[] bounds = Vectors.filled(nodes.length, Double.POSITIVE_INFINITY);
        given.forEach((name, bound) -> {
            int i = placeOf(name, pointer);
            if (i == nodes.length - 1) {
                throw InvalidInputException.at(
                        Fault.pointer(pointer, name),
                        "the last objective is the one that is optimized; to bound it, list another one last");
            }
            bounds[i] = signs[i] * bound;
        });
        return Scalarization.bounded(bounds);
    }

    /** The values of the objectives that pass a test, by name. */
    Map<String, Double> byName(IntPredicate isShown, IntToDoubleFunction value) {
        Map<String, Double> named = new LinkedHashMap<>();
        IntStream.range(0, nodes.length).filter(isShown).forEach(i -> named.put(names.get(i), value.applyAsDouble(i)));
        return named;
    }

    private int placeOf(String name, String pointer) {
        if (!names.contains(name)) {
            throw InvalidInputException.at(
                    Fault.pointer(pointer, name),
                    "there is no objective " + Suggestions.quote(name) + Suggestions.didYouMean(name, names));
        }
        return names.indexOf(name);
    }
}
