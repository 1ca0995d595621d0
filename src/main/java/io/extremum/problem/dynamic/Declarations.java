package io.extremum.problem.dynamic;

import static io.extremum.problem.dynamic.Overrides.orNone;

import io.extremum.engine.dynamics.model.DynamicModel.Parameter;
import io.extremum.engine.expression.text.Scope;
import io.extremum.engine.expression.text.Symbol;
import io.extremum.engine.input.InvalidInputException;
import io.extremum.problem.Limits;
import io.extremum.problem.formula.Formulas;
import io.extremum.problem.formula.Layout;
import io.extremum.problem.formula.Layout.Block;
import io.extremum.problem.formula.Unknowns;
import io.extremum.problem.formula.Variable;
import io.extremum.problem.json.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The names of a model and their input nodes, which all its variants share. */
final class Declarations {
    final DynamicRequest request;
    final Scope scope;
    final int time;
    final Unknowns states;
    final Unknowns algebraics;
    final Unknowns parameters;
    final Unknowns factors;
    final Unknowns controls;
    final Unknowns liveConstants;
    private final boolean differentiatesConstants;

    Declarations(
            DynamicRequest request,
            Map<String, Variable> givenFactors,
            Set<String> live,
            boolean differentiatesConstants,
            Limits limits) {
        if (orNone(request.states()).isEmpty()) {
            throw InvalidInputException.at("/states", "at least one state is needed");
        }
        this.request = request;
        this.differentiatesConstants = differentiatesConstants;
        Map<String, Numbers> folded = new LinkedHashMap<>(orNone(request.constants()));
        Map<String, Variable> changeable = new LinkedHashMap<>();
        orNone(request.constants()).forEach((name, numbers) -> {
            if (live.contains(name) && numbers.values().length > 0) {
                folded.remove(name);
                changeable.put(name, new Variable(null, null, numbers, sizeOf(numbers), null));
            }
        });
        scope = Formulas.scope(folded, request.definitions(), limits);
        time = scope.graph().input();
        scope.declare("t", Symbol.of(time), "");
        liveConstants = Unknowns.declare(scope, changeable, "/constants", limits);
        states = declare(request.states(), StateVariable::size, "/states", limits);
        algebraics = declare(request.algebraics(), AlgebraicVariable::size, "/algebraics", limits);
        parameters = Unknowns.declare(scope, request.parameters(), "/parameters", limits);
        factors = Unknowns.declare(scope, givenFactors, "/factors", limits);
        controls = declare(request.controls(), Control::size, "/controls", limits);
        parameters.refuseIntegers("/parameters", "the parameters of a dynamic model are continuous");
    }

    /** The engine's parameters: the request's, then factors, controls and live constants. */
    List<Parameter> engineParameters(Set<String> knownInputs) {
        List<Parameter> all = new ArrayList<>();
        add(all, parameters, name -> true);
        add(all, factors, name -> true);
        add(all, controls, name -> !knownInputs.contains(name));
        add(all, liveConstants, name -> differentiatesConstants);
        return all;
    }

    /** The starts and values of {@link #engineParameters}; 0 for the controls. */
    double[] values() {
        return Stream.of(parameters, factors, controls, liveConstants)
                .flatMapToDouble(group -> Arrays.stream(group.start()))
                .toArray();
    }

    int firstControl() {
        return parameters.count() + factors.count();
    }

    int firstLiveConstant() {
        return firstControl() + controls.count();
    }

    private static void add(List<Parameter> all, Unknowns group, Predicate<String> isDifferentiated) {
        Layout layout = group.layout();
        for (Block block : layout.blocks()) {
            for (int k = block.offset(); k < block.offset() + block.count(); k++) {
                all.add(new Parameter(layout.name(k), group.nodes()[k], isDifferentiated.test(block.name())));
            }
        }
    }

    private <T> Unknowns declare(
            @Nullable Map<String, T> given, Function<T, @Nullable Numbers> size, String pointer, Limits limits) {
        Map<String, Variable> sized = new LinkedHashMap<>();
        orNone(given).forEach((name, item) -> sized.put(name, new Variable(null, null, null, size.apply(item), null)));
        return Unknowns.declare(scope, sized, pointer, limits);
    }

    private static @Nullable Numbers sizeOf(Numbers numbers) {
        return numbers.isScalar()
                ? null
                : Numbers.of(
                        numbers.shape().stream().mapToDouble(length -> length).toArray());
    }
}
