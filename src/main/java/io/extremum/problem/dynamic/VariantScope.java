package io.extremum.problem.dynamic;

import static io.extremum.problem.dynamic.Overrides.orNone;

import io.extremum.engine.expression.text.Scope;
import io.extremum.engine.input.Fault;
import io.extremum.engine.input.InvalidInputException;
import io.extremum.engine.input.Suggestions;
import io.extremum.problem.formula.Formulas;
import io.extremum.problem.formula.Layout.Block;
import io.extremum.problem.formula.Unknowns;
import io.extremum.problem.json.Formula;
import io.extremum.problem.json.Numbers;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The names as one variant of a model sees them, and the values of its parameters, with all overrides applied. */
final class VariantScope {
    final Scope scope;
    final double[] values;
    private final Declarations names;

    VariantScope(Declarations names, Layers layers) {
        this.names = names;
        scope = names.scope.child();
        values = names.values();
        Set<String> overridden = new HashSet<>();
        for (Overrides layer : layers.topFirst()) {
            checkNames(layer);
            layer.constants().forEach((name, numbers) -> {
                if (overridden.add(name)) {
                    setConstant(name, numbers, layer.pointer() + "/constants");
                }
            });
            layer.definitions().forEach((name, formula) -> {
                if (overridden.add(name)) {
                    redefine(name, formula, Fault.pointer(layer.pointer() + "/definitions", name));
                }
            });
        }
        for (Block block : names.controls.layout().blocks()) {
            layers.knownInput(block.name()).ifPresent(input -> {
                Formula value = input.value().value();
                if (value != null) {
                    scope.define(block.name(), value.text(), input.pointer() + "/value");
                }
            });
        }
        Formulas.checkDefinitions(scope, names.request.definitions());
        layers.topFirst().forEach(layer -> Formulas.checkDefinitions(scope, layer.definitions()));
    }

    private void checkNames(Overrides layer) {
        DynamicRequest request = names.request;
        Set<String> states = orNone(request.states()).keySet();
        requireKnown(layer.states().keySet(), states, layer.pointer() + "/states", "state");
        requireKnown(layer.initial().keySet(), states, layer.pointer() + "/initial", "state");
        requireKnown(
                layer.algebraics().keySet(),
                orNone(request.algebraics()).keySet(),
                layer.pointer() + "/algebraics",
                "algebraic");
        requireKnown(
                layer.controls().keySet(),
                orNone(request.controls()).keySet(),
                layer.pointer() + "/controls",
                "control");
    }

    private static void requireKnown(Set<String> given, Set<String> known, String pointer, String what) {
        for (String name : given) {
            if (!known.contains(name)) {
                throw InvalidInputException.at(
                        Fault.pointer(pointer, name),
                        "the model has no " + what + " " + Suggestions.quote(name)
                                + Suggestions.didYouMean(name, known));
            }
        }
    }

    private void setConstant(String name, Numbers numbers, String parent) {
        String pointer = Fault.pointer(parent, name);
        Optional<Block> factor = find(names.factors, name);
        Optional<Block> live = find(names.liveConstants, name);
        if (factor.isEmpty() && live.isEmpty()) {
            requireKnown(Set.of(name), orNone(names.request.constants()).keySet(), parent, "constant");
            Formulas.declareConstants(scope, Map.of(name, numbers), parent);
            return;
        }
        Block block = factor.or(() -> live).orElseThrow();
        if (!numbers.shape().equals(block.shape())) {
            throw InvalidInputException.at(
                    pointer, "is " + describe(numbers.shape()) + ", but in the model " + describe(block.shape()));
        }
        int first = factor.isPresent() ? names.parameters.count() : names.firstLiveConstant();
        System.arraycopy(numbers.finite(block.count(), pointer), 0, values, first + block.offset(), block.count());
    }

    private void redefine(String name, Formula formula, String pointer) {
        if (names.scope.isDeclared(name) && !orNone(names.request.definitions()).containsKey(name)) {
            throw InvalidInputException.at(
                    pointer, "the model declares " + Suggestions.quote(name) + ", and not as a definition");
        }
        scope.define(name, formula.text(), pointer);
    }

    private static Optional<Block> find(Unknowns group, String name) {
        return group.layout().blocks().stream()
                .filter(block -> block.name().equals(name))
                .findFirst();
    }

    static String describe(List<Integer> shape) {
        return shape.isEmpty() ? "a single value" : "of the size " + shape;
    }
}
