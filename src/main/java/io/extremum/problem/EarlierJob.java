package io.extremum.problem;

import io.extremum.problem.json.Json;
import java.util.Optional;

/**
 * A job that has a result. Both documents are read leniently into any record that names the fields of interest: other
 * fields are passed over, and a null in place of a {@code double} is NaN. A misfit is a fault at {@code
 * /options/warmStart}.
 */
public record EarlierJob(String kind, byte[] body, byte[] resultJson) {
    static final String POINTER = "/options/warmStart";

    /** The result, whose common fields and details stand side by side. */
    public <T> T result(Class<T> view) {
        return Json.readLeniently(resultJson, view, POINTER);
    }

    /** The request, unless it was a model file. */
    public <T> Optional<T> request(Class<T> view) {
        return Json.isJson(body) ? Optional.of(Json.readLeniently(body, view, POINTER)) : Optional.empty();
    }
}
