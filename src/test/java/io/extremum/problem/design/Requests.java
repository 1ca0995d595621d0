package io.extremum.problem.design;

import io.extremum.problem.Solving;
import io.extremum.problem.Solving.Solved;
import io.extremum.problem.json.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import tools.jackson.databind.node.ObjectNode;

/** Builds requests from JSON text, and solves them. */
public final class Requests {
    /** So long that a busy machine does not change a result. */
    private static final int PATIENCE_SECONDS = 600;

    private Requests() {}

    public static ObjectNode json(String text) {
        return (ObjectNode) Json.mapper().readTree(text);
    }

    /** A copy in which these fields, written without the outer braces, replace or join the request's; null removes one. */
    public static ObjectNode with(ObjectNode request, String fields) {
        ObjectNode changed = request.deepCopy().setAll(json("{" + fields + "}"));
        return changed.removeNulls();
    }

    public static ObjectNode read(String file) {
        try {
            return json(Files.readString(Path.of(file)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static ObjectNode example(String name) {
        return read("examples/experiment-design/" + name + ".json");
    }

    public static Solving designing(ObjectNode request) {
        return Solving.of("experiment-design", request.toString()).option("timeLimit", PATIENCE_SECONDS);
    }

    static Solved design(ObjectNode request, String fields) {
        return designing(with(request, fields)).solve();
    }

    static ObjectNode polynomial(int degree, double lower, double upper) {
        return json("""
                {"parameters": {"b": {"size": %d, "value": 1}}, "factors": {"x": {"lower": %s, "upper": %s}},
                 "observables": {"y": {"expression": "sum(b[i]*x^i for i in 0..%d)", "sigma": 1}}}""".formatted(degree + 1, lower, upper, degree));
    }

    /** One number of each point of a static design. */
    static double[] column(Solved solved, String path) {
        return IntStream.range(0, solved.at("design").size())
                .mapToDouble(k -> solved.number("design." + k + "." + path))
                .toArray();
    }
}
