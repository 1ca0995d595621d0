package io.extremum.problem.controller;

import static java.util.Objects.requireNonNullElse;

import io.extremum.problem.json.Numbers;
import java.util.LinkedHashMap;
import java.util.Map;

/** The constants and the tables that steps have replaced. */
record Changes(Map<String, Numbers> constants, Map<String, InputTable> controls) {
    static final Changes NONE = new Changes(Map.of(), Map.of());

    static Changes of(StepRequest step) {
        return new Changes(
                requireNonNullElse(step.constants(), Map.of()), requireNonNullElse(step.controls(), Map.of()));
    }

    boolean isEmpty() {
        return constants.isEmpty() && controls.isEmpty();
    }

    Changes followedBy(Changes later) {
        return new Changes(merged(constants, later.constants), merged(controls, later.controls));
    }

    private static <T> Map<String, T> merged(Map<String, T> earlier, Map<String, T> later) {
        Map<String, T> all = new LinkedHashMap<>(earlier);
        all.putAll(later);
        return all;
    }
}
