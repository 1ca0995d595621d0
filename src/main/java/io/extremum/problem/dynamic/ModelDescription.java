package io.extremum.problem.dynamic;

import io.extremum.problem.formula.Variable;
import io.extremum.problem.json.Formula;
import io.extremum.problem.json.Numbers;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A model on its own: for a kind whose request differs in a field's type, or that takes its model from another job. */
public record ModelDescription(
        @Nullable Map<String, StateVariable> states,
        @Nullable Map<String, AlgebraicVariable> algebraics,
        @Nullable Map<String, Variable> parameters,
        @Nullable Map<String, Control> controls,
        @Nullable Map<String, Numbers> constants,
        @Nullable Map<String, Formula> definitions,
        @Nullable Horizon horizon,
        @Nullable Map<String, Observable> observables)
        implements DynamicRequest {}
