package io.extremum.problem.scenario;

import static java.util.Objects.requireNonNullElse;

import io.extremum.engine.input.Fault;
import io.extremum.engine.input.InvalidInputException;
import io.extremum.engine.input.LimitException;
import io.extremum.engine.input.Suggestions;
import io.extremum.problem.json.Numbers;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Checks the entries of {@code scenarios} or {@code sweep}, and writes out the grids of those that have one. */
final class Setpoints<D extends ScenarioDescription> {
    static final int MOST = 10_000;

    private final Map<String, Numbers> declared;
    private final List<Setpoint<D>> setpoints = new ArrayList<>();
    private final Set<String> names = new HashSet<>();

    private Setpoints(Map<String, Numbers> declared) {
        this.declared = declared;
    }

    /** An entry without a name is called {@code prefix} and its number. */
    static <D extends ScenarioDescription> List<Setpoint<D>> of(
            List<D> entries, String pointer, String prefix, Map<String, Numbers> declared) {
        Setpoints<D> all = new Setpoints<>(declared);
        for (int k = 0; k < entries.size(); k++) {
            D entry = entries.get(k);
            all.add(entry, requireNonNullElse(entry.name(), prefix + k), pointer + "/" + k);
        }
        return all.setpoints;
    }

    private void add(D entry, String name, String pointer) {
        if (name.isBlank()) {
            throw InvalidInputException.at(pointer + "/name", "must not be blank");
        }
        if (entry.minimize() != null && entry.maximize() != null) {
            throw InvalidInputException.at(pointer + "/maximize", "give 'minimize' or 'maximize', not both");
        }
        Map<String, Numbers> constants = requireNonNullElse(entry.constants(), Map.of());
        constants.keySet().forEach(constant -> declaration(constant, pointer + "/constants"));
        Map<String, Axis> axes = requireNonNullElse(entry.over(), Map.of());
        double count = 1;
        for (Map.Entry<String, Axis> axis : axes.entrySet()) {
            String place = Fault.pointer(pointer + "/over", axis.getKey());
            if (!declaration(axis.getKey(), pointer + "/over").isScalar()) {
                throw InvalidInputException.at(place, "is an array in the request, but 'over' gives it single numbers");
            }
            if (constants.containsKey(axis.getKey())) {
                throw InvalidInputException.at(place, "is also set under this entry's 'constants'");
            }
            count *= axis.getValue().size();
        }
        LimitException.check(setpoints.size() + count, MOST, "scenarios", pointer);
        claim(name, pointer);
        for (int point = 0; point < count; point++) {
            String own = axes.isEmpty() ? name : claim(name + "-" + point, pointer);
            setpoints.add(new Setpoint<>(own, name, pointer, entry, pointOf(axes, point, (int) count)));
        }
    }

    private Numbers declaration(String constant, String parent) {
        Numbers numbers = declared.get(constant);
        if (numbers == null) {
            String hint = Suggestions.didYouMean(constant, declared.keySet());
            throw InvalidInputException.at(
                    Fault.pointer(parent, constant),
                    "the request has no constant " + Suggestions.quote(constant)
                            + (hint.isEmpty() ? "; give it a default under the request's 'constants'" : hint));
        }
        return numbers;
    }

    private String claim(String name, String pointer) {
        if (!names.add(name)) {
            throw InvalidInputException.at(pointer + "/name", "the name " + Suggestions.quote(name) + " is used twice");
        }
        return name;
    }

    /** The last constant changes fastest. */
    private static Map<String, Double> pointOf(Map<String, Axis> axes, int point, int count) {
        Map<String, Double> values = new LinkedHashMap<>();
        int stride = count;
        for (Map.Entry<String, Axis> axis : axes.entrySet()) {
            int size = (int) axis.getValue().size();
            stride /= size;
            values.put(axis.getKey(), axis.getValue().value(point / stride % size));
        }
        return values;
    }
}
