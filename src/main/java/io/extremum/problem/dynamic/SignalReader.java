package io.extremum.problem.dynamic;

import io.extremum.engine.dynamics.model.DynamicModel.Algebraic;
import io.extremum.engine.dynamics.model.DynamicModel.State;
import io.extremum.engine.dynamics.model.HeldInput;
import io.extremum.engine.expression.Graph;
import io.extremum.engine.expression.text.Constraint.Row;
import io.extremum.engine.expression.text.Family;
import io.extremum.engine.expression.text.Scope;
import io.extremum.engine.expression.text.Symbol;
import io.extremum.engine.input.Fault;
import io.extremum.engine.input.InvalidInputException;
import io.extremum.engine.linalg.Vectors;
import io.extremum.problem.dynamic.Elements.Members;
import io.extremum.problem.dynamic.Layers.Field;
import io.extremum.problem.formula.Faults;
import io.extremum.problem.formula.Layout.Block;
import io.extremum.problem.formula.Unknowns;
import io.extremum.problem.json.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;

/** Writes out the states, algebraics and controls of one variant of a model, element by element. */
final class SignalReader {
    final List<State> states = new ArrayList<>();
    final List<Algebraic> algebraics = new ArrayList<>();
    final List<HeldInput> inputs = new ArrayList<>();
    final List<Signal> stateSignals = new ArrayList<>();
    final List<Signal> algebraicSignals = new ArrayList<>();
    final List<Signal> freeControls = new ArrayList<>();
    final List<Signal> knownInputs = new ArrayList<>();
    final boolean isDiscrete;

    private final Declarations names;
    private final Layers layers;
    private final Scope scope;
    private final Restriction boundaryValues;
    private final Restriction guesses;

    SignalReader(Declarations names, Layers layers, Scope scope) {
        this.names = names;
        this.layers = layers;
        this.scope = scope;
        int[] states = names.states.nodes();
        int[] algebraics = names.algebraics.nodes();
        int[] controls = names.controls.nodes();
        boundaryValues = new Restriction(
                "an initial or final value may use only constants, parameters and factors",
                new int[] {names.time},
                states,
                algebraics,
                controls);
        guesses = new Restriction(
                "a guess may use only t, constants, parameters and factors", states, algebraics, controls);
        String first = names.states.layout().blocks().get(0).name();
        isDiscrete = layers.ofState(first, "next", StateVariable::next).isPresent();
        Faults faults = new Faults();
        names.states.layout().blocks().forEach(block -> faults.attempt(() -> readState(block)));
        names.algebraics.layout().blocks().forEach(block -> faults.attempt(() -> readAlgebraic(block)));
        names.controls.layout().blocks().forEach(block -> faults.attempt(() -> readControl(block)));
        faults.throwIfAny();
    }

    void checkRestrictions(IntFunction<String> nameOfNode) {
        boundaryValues.check(scope.graph(), nameOfNode);
        guesses.check(scope.graph(), nameOfNode);
    }

    private void readState(Block block) {
        String name = block.name();
        Optional<Field<Elements>> rate = layers.ofState(name, "rate", StateVariable::rate);
        Optional<Field<Elements>> next = layers.ofState(name, "next", StateVariable::next);
        (isDiscrete ? rate : next).ifPresent(other -> {
            throw InvalidInputException.at(
                    other.pointer(),
                    "a model runs in continuous or in discrete time: give every state a 'rate', or every state a 'next'");
        });
        int[] motion = expand(
                (isDiscrete ? next : rate)
                        .orElseThrow(() -> InvalidInputException.at(
                                Fault.pointer("/states", name),
                                "a state needs a 'rate', or in discrete time a 'next'")),
                block);
        Optional<int[]> initial = restricted(layers.initialOf(name), block, boundaryValues);
        for (int k = 0; k < block.count(); k++) {
            int index = block.offset() + k;
            states.add(new State(
                    names.states.layout().name(index), names.states.nodes()[index], motion[k], element(initial, k)));
        }
        stateSignals.addAll(signals(
                names.states,
                block,
                k -> names.states.nodes()[block.offset() + k],
                layers.ofState(name, "lower", StateVariable::lower),
                layers.ofState(name, "upper", StateVariable::upper),
                layers.ofState(name, "guess", StateVariable::guess),
                layers.ofState(name, "final", StateVariable::finalValue)));
    }

    private void readAlgebraic(Block block) {
        String name = block.name();
        Field<Elements> equation = layers.ofAlgebraic(name, "equation", AlgebraicVariable::equation)
                .orElseThrow();
        int[] residuals = equation.value()
                .nodes(block, equation.pointer(), (text, place) -> new Members(residuals(text, place), false));
        List<Signal> signals = signals(
                names.algebraics,
                block,
                k -> names.algebraics.nodes()[block.offset() + k],
                layers.ofAlgebraic(name, "lower", AlgebraicVariable::lower),
                layers.ofAlgebraic(name, "upper", AlgebraicVariable::upper),
                layers.ofAlgebraic(name, "guess", AlgebraicVariable::guess),
                Optional.empty());
        for (int k = 0; k < block.count(); k++) {
            Signal signal = signals.get(k);
            int guess = signal.guess().orElse(scope.graph().constant(Vectors.clamp(0, signal.lower(), signal.upper())));
            algebraics.add(new Algebraic(signal.name(), signal.node(), residuals[k], guess));
        }
        algebraicSignals.addAll(signals);
    }

    private int[] residuals(String text, String pointer) {
        Graph graph = scope.graph();
        List<Row> rows = scope.constraint(text, pointer).rows();
        if (rows.stream().anyMatch(row -> row.lower() != row.upper())) {
            throw InvalidInputException.at(pointer, "an algebraic needs an equation, 'lhs == rhs', not an inequality");
        }
        if (rows.stream().anyMatch(row -> Double.isInfinite(row.lower()))) {
            throw InvalidInputException.at(pointer, "a side that is a number must be below 1e20; scale the equation");
        }
        return rows.stream()
                .mapToInt(row -> graph.subtract(row.node(), graph.constant(row.lower())))
                .toArray();
    }

    private void readControl(Block block) {
        String name = block.name();
        Symbol symbol = scope.symbol(name).orElseThrow();
        Optional<Field<Control>> known = layers.knownInput(name);
        known.ifPresent(input -> readTable(input, block));
        if (!symbol.shape().isEmpty() && !symbol.shape().equals(block.shape())) {
            throw InvalidInputException.at(
                    known.orElseThrow().pointer() + "/value",
                    "is " + VariantScope.describe(symbol.shape()) + ", but '" + name + "' is "
                            + VariantScope.describe(block.shape()));
        }
        if (symbol.shape().isEmpty() && !block.shape().isEmpty()) {
            throw InvalidInputException.at(
                    known.orElseThrow().pointer() + "/value",
                    "'" + name + "' is an array, so its value is a family: end it in 'for i in 0.."
                            + (block.shape().get(0) - 1) + "'");
        }
        (known.isPresent() ? knownInputs : freeControls)
                .addAll(signals(
                        names.controls,
                        block,
                        symbol.nodes(),
                        layers.ofControl(name, "lower", Control::lower),
                        layers.ofControl(name, "upper", Control::upper),
                        layers.ofControl(name, "guess", Control::guess),
                        Optional.empty()));
    }

    private void readTable(Field<Control> input, Block block) {
        double[] given = input.value().times();
        Numbers table = input.value().values();
        if (given == null || table == null) {
            return;
        }
        String pointer = input.pointer() + "/values";
        int count = block.count();
        if (table.isScalar()
                || table.shape().get(0) != given.length
                || table.values().length != (long) given.length * count) {
            throw InvalidInputException.at(
                    pointer,
                    "needs " + (count == 1 ? "one value" : "a row of " + count + " values") + " for each of the "
                            + given.length + " times");
        }
        double[] rows = table.finite(table.values().length, pointer);
        double[] times = Arrays.stream(given).map(time -> time + 0.0).toArray();
        for (int k = 0; k < count; k++) {
            double[] values = new double[times.length];
            for (int row = 0; row < times.length; row++) {
                values[row] = rows[row * count + k];
            }
            inputs.add(new HeldInput(names.firstControl() + block.offset() + k, times, values));
        }
    }

    private List<Signal> signals(
            Unknowns group,
            Block block,
            IntUnaryOperator nodes,
            Optional<Field<Numbers>> givenLower,
            Optional<Field<Numbers>> givenUpper,
            Optional<Field<Elements>> givenGuess,
            Optional<Field<Elements>> givenFinal) {
        int count = block.count();
        double[] lower = givenLower
                .map(field -> field.value().lowerBounds(count, field.pointer()))
                .orElseGet(() -> Vectors.filled(count, Double.NEGATIVE_INFINITY));
        double[] upper = givenUpper
                .map(field -> field.value().upperBounds(count, field.pointer()))
                .orElseGet(() -> Vectors.filled(count, Double.POSITIVE_INFINITY));
        Optional<int[]> guess = restricted(givenGuess, block, guesses);
        Optional<int[]> end = restricted(givenFinal, block, boundaryValues);
        List<Signal> signals = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            String name = group.layout().name(block.offset() + k);
            signals.add(new Signal(
                    name, block.name(), nodes.applyAsInt(k), lower[k], upper[k], element(guess, k), element(end, k)));
        }
        return signals;
    }

    private Optional<int[]> restricted(Optional<Field<Elements>> given, Block block, Restriction restriction) {
        return given.map(field -> restriction.add(expand(field, block), field.pointer()));
    }

    private int[] expand(Field<Elements> field, Block block) {
        return field.value().nodes(block, field.pointer(), (text, place) -> {
            Family family = scope.family(text, place);
            return new Members(family.nodes(), family.rank() == 0);
        });
    }

    private static OptionalInt element(Optional<int[]> nodes, int k) {
        return nodes.isPresent() ? OptionalInt.of(nodes.get()[k]) : OptionalInt.empty();
    }
}
