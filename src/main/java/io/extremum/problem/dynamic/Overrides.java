package io.extremum.problem.dynamic;

import static java.util.Objects.requireNonNullElse;

import io.extremum.problem.json.Formula;
import io.extremum.problem.json.Numbers;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What an experiment, a scenario or a stage changes in a model, by name and field by field. It adds no variables.
 *
 * @param pointer the place in the request of the object that holds these fields
 * @param constants new values of constants, or values of factors
 * @param initial initial values by state
 */
public record Overrides(
        String pointer,
        Map<String, Numbers> constants,
        Map<String, Elements> initial,
        Map<String, Control> controls,
        Map<String, StateVariable> states,
        Map<String, AlgebraicVariable> algebraics,
        Map<String, Formula> definitions,
        @Nullable Horizon horizon) {

    /** No change yet. */
    public static Overrides at(String pointer) {
        return new Overrides(pointer, Map.of(), Map.of(), Map.of(), Map.of(), Map.of(), Map.of(), null);
    }

    public Overrides withConstants(@Nullable Map<String, Numbers> given) {
        return new Overrides(pointer, orNone(given), initial, controls, states, algebraics, definitions, horizon);
    }

    public Overrides withInitial(@Nullable Map<String, Elements> given) {
        return new Overrides(pointer, constants, orNone(given), controls, states, algebraics, definitions, horizon);
    }

    public Overrides withControls(@Nullable Map<String, Control> given) {
        return new Overrides(pointer, constants, initial, orNone(given), states, algebraics, definitions, horizon);
    }

    public Overrides withStates(@Nullable Map<String, StateVariable> given) {
        return new Overrides(pointer, constants, initial, controls, orNone(given), algebraics, definitions, horizon);
    }

    public Overrides withAlgebraics(@Nullable Map<String, AlgebraicVariable> given) {
        return new Overrides(pointer, constants, initial, controls, states, orNone(given), definitions, horizon);
    }

    public Overrides withDefinitions(@Nullable Map<String, Formula> given) {
        return new Overrides(pointer, constants, initial, controls, states, algebraics, orNone(given), horizon);
    }

    public Overrides withHorizon(@Nullable Horizon given) {
        return new Overrides(pointer, constants, initial, controls, states, algebraics, definitions, given);
    }

    static <T> Map<String, T> orNone(@Nullable Map<String, T> given) {
        return requireNonNullElse(given, Map.of());
    }
}
