package io.extremum.problem.dynamic;

import io.extremum.engine.input.Fault;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A model's own fields under those that override them, topmost first. A field comes from the first that has it. */
record Layers(List<Overrides> topFirst) {

    /** A field's value with its place in the request. */
    record Field<T>(T value, String pointer) {}

    static Layers of(DynamicRequest request) {
        return new Layers(List.of(Overrides.at("")
                .withStates(request.states())
                .withAlgebraics(request.algebraics())
                .withControls(request.controls())
                .withHorizon(request.horizon())));
    }

    Layers under(Overrides top) {
        return new Layers(Stream.concat(Stream.of(top), topFirst.stream()).toList());
    }

    <T> Optional<Field<T>> ofState(String name, String field, Function<StateVariable, @Nullable T> getter) {
        return find(layer -> layer.states().get(name), getter, Fault.pointer("/states", name) + "/" + field);
    }

    <T> Optional<Field<T>> ofAlgebraic(String name, String field, Function<AlgebraicVariable, @Nullable T> getter) {
        return find(layer -> layer.algebraics().get(name), getter, Fault.pointer("/algebraics", name) + "/" + field);
    }

    <T> Optional<Field<T>> ofControl(String name, String field, Function<Control, @Nullable T> getter) {
        return find(layer -> layer.controls().get(name), getter, Fault.pointer("/controls", name) + "/" + field);
    }

    <T> Optional<Field<T>> ofHorizon(String field, Function<Horizon, @Nullable T> getter) {
        return find(Overrides::horizon, getter, "/horizon/" + field);
    }

    /** The entry that makes a control a known input. */
    Optional<Field<Control>> knownInput(String name) {
        return find(
                layer -> layer.controls().get(name),
                control -> control.hasValues() ? control : null,
                Fault.pointer("/controls", name));
    }

    Optional<Field<Elements>> initialOf(String name) {
        for (Overrides layer : topFirst) {
            Elements given = layer.initial().get(name);
            if (given != null) {
                return Optional.of(new Field<>(given, Fault.pointer(layer.pointer() + "/initial", name)));
            }
            Optional<Field<Elements>> own = new Layers(List.of(layer)).ofState(name, "initial", StateVariable::initial);
            if (own.isPresent()) {
                return own;
            }
        }
        return Optional.empty();
    }

    private <S, T> Optional<Field<T>> find(
            Function<Overrides, @Nullable S> holderOf, Function<S, @Nullable T> getter, String place) {
        for (Overrides layer : topFirst) {
            S holder = holderOf.apply(layer);
            T value = holder == null ? null : getter.apply(holder);
            if (value != null) {
                return Optional.of(new Field<>(value, layer.pointer() + place));
            }
        }
        return Optional.empty();
    }
}
