package io.extremum.web.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.extremum.engine.input.Fault;
import io.extremum.engine.input.InvalidInputException;
import io.extremum.engine.input.Suggestions;
import io.extremum.problem.json.Json;
import jakarta.servlet.http.HttpServletRequest;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * A request's query parameters, each taken once. The servlet's own would also consume a body that curl labels as a form.
 */
public final class Query {
    private final Map<String, String> rest = new LinkedHashMap<>();
    private final List<String> asked = new ArrayList<>();

    public Query(HttpServletRequest request) {
        for (String pair :
                Objects.requireNonNullElse(request.getQueryString(), "").split("&", -1)) {
            if (!pair.isEmpty()) {
                String[] halves = pair.split("=", 2);
                String name = decode(halves[0]);
                if (rest.put(name, halves.length == 2 ? decode(halves[1]) : "") != null) {
                    throw InvalidInputException.at(
                            Fault.pointer("", name), "the query parameter " + Suggestions.quote(name) + " is repeated");
                }
            }
        }
    }

    /** A parameter without a value counts as absent. */
    public <T> Optional<T> take(String name, Class<T> type) {
        asked.add(name);
        return Optional.ofNullable(rest.remove(name))
                .filter(text -> !text.isEmpty())
                .map(text -> Json.convert(Json.fromQuery(text, type), type, "/" + name));
    }

    /** The parameters that were not taken. */
    public Map<String, String> rest() {
        return rest;
    }

    public void refuseRest() {
        InvalidInputException.throwIfAny(rest.keySet().stream()
                .map(name -> Fault.at(
                        Fault.pointer("", name),
                        "unknown query parameter " + Suggestions.quote(name) + Suggestions.didYouMean(name, asked)))
                .toList());
    }

    private static String decode(String text) {
        try {
            return URLDecoder.decode(text, UTF_8);
        } catch (IllegalArgumentException malformed) {
            throw InvalidInputException.at(
                    "", "the query has a malformed percent escape in " + Suggestions.quote(text));
        }
    }
}
