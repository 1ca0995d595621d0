package io.extremum.problem;

import io.extremum.engine.input.Fault;
import io.extremum.engine.input.InvalidInputException;
import io.extremum.engine.input.Suggestions;
import io.extremum.problem.json.Field;
import io.extremum.problem.json.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** A request's {@code options} with the query parameters laid over them, split into the kind's own and the common. */
record Options<O extends Record>(O own, CommonOptions common) {
    private static final String POINTER = "/options";

    static <O extends Record> Options<O> read(Class<O> type, JsonNode inBody, Map<String, String> query) {
        if (!inBody.isObject() && !inBody.isNull()) {
            throw InvalidInputException.at(POINTER, "must be an object");
        }
        List<Fault> faults = new ArrayList<>();
        inBody.propertyNames().forEach(name -> checkKnown(type, name, "option", faults));
        query.keySet().forEach(name -> checkKnown(type, name, "query parameter", faults));
        InvalidInputException.throwIfAny(faults);
        return new Options<>(bind(type, inBody, query), bind(CommonOptions.class, inBody, query));
    }

    private static void checkKnown(Class<? extends Record> type, String name, String what, List<Fault> faults) {
        List<String> known = Stream.concat(Field.of(type).stream(), Field.of(CommonOptions.class).stream())
                .map(Field::name)
                .toList();
        if (!known.contains(name)) {
            String hint = Suggestions.didYouMean(name, known);
            faults.add(Fault.at(
                    Fault.pointer(POINTER, name),
                    "unknown " + what + " " + Suggestions.quote(name)
                            + (hint.isEmpty() ? "; the options are " + String.join(", ", known) : hint)));
        }
    }

    private static <T extends Record> T bind(Class<T> type, JsonNode inBody, Map<String, String> query) {
        ObjectNode merged = JsonNodeFactory.instance.objectNode();
        for (Field field : Field.of(type)) {
            String text = query.get(field.name());
            if (text != null) {
                merged.set(field.name(), Json.fromQuery(text, field.type()));
            } else if (inBody.has(field.name())) {
                merged.set(field.name(), inBody.get(field.name()));
            }
        }
        return Json.convert(merged, type, POINTER);
    }
}
