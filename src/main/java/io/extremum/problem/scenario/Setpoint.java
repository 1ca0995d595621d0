package io.extremum.problem.scenario;

import io.extremum.engine.expression.text.Scope;
import io.extremum.engine.input.Fault;
import io.extremum.engine.input.InvalidInputException;
import io.extremum.engine.input.Suggestions;
import io.extremum.problem.json.Formula;
import io.extremum.problem.json.Numbers;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One scenario, or one point of a sweep: an entry of the request at one point of its grid.
 *
 * @param entry the name of that entry
 * @param pointer the entry's place in the request
 * @param generated the constants that {@code over} sets here
 */
public record Setpoint<D extends ScenarioDescription>(
        String name, String entry, String pointer, D description, Map<String, Double> generated) {

    /** All constants that differ from the request's. */
    public Map<String, Numbers> constants() {
        Map<String, Numbers> constants =
                new LinkedHashMap<>(Objects.requireNonNullElse(description.constants(), Map.of()));
        generated.forEach((constant, value) -> constants.put(constant, Numbers.of(value)));
        return constants;
    }

    /** As a result lists them. */
    public @Nullable Map<String, Double> generatedOrNull() {
        return generated.isEmpty() ? null : generated;
    }

    /** The scope is the scenario's own. */
    public double weight(Scope scope) {
        Formula formula = description.weight();
        double weight = formula == null ? 1 : scope.number(formula.text(), pointer + "/weight");
        if (!(weight >= 0 && Double.isFinite(weight))) {
            throw InvalidInputException.at(pointer + "/weight", "must be a finite number that is not below 0");
        }
        return weight;
    }

    /** Runs a reading whose faults, which may lie in formulas that all scenarios use, then name this one. */
    public <T> T reading(Supplier<T> reader) {
        try {
            return reader.get();
        } catch (InvalidInputException failure) {
            throw new InvalidInputException(failure.faults().stream()
                    .map(fault -> new Fault(fault.pointer(), fault.line(), fault.message() + " (in " + this + ")"))
                    .toList());
        }
    }

    @Override
    public String toString() {
        return (pointer.startsWith(Study.SWEEP) ? "the sweep's point " : "the scenario ") + Suggestions.quote(name);
    }
}
