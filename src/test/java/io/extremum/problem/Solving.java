package io.extremum.problem;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.extremum.engine.input.InvalidInputException;
import io.extremum.engine.solve.Iteration;
import io.extremum.problem.json.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import tools.jackson.databind.JsonNode;

/**
 * Solves a request through the real reader, kind and writer, without the service:
 * {@code Solving.of("lp", json).option("method", "dual-simplex").solve().number("variables.x")}.
 */
public final class Solving {
    public static final Kinds KINDS = new Kinds(Kinds.discover(), Limits.forHeap(2L << 30));
    private static final double MOST_SECONDS = 60;

    private final String kind;
    private final byte[] body;
    private final Map<String, byte[]> parts = new LinkedHashMap<>();
    private final Map<String, String> query = new LinkedHashMap<>();
    private EarlierJob earlier;

    /** A result as a client would read it, and its history. Paths are dotted; a number indexes, and -1 is the last. */
    public record Solved(JsonNode result, List<Iteration> history, EarlierJob job) {
        public JsonNode at(String path) {
            return Cases.lookUp(result, path);
        }

        public String status() {
            return text("status");
        }

        public String text(String path) {
            return at(path).stringValue();
        }

        public double number(String path) {
            return at(path).doubleValue();
        }

        public double[] numbers(String path) {
            return at(path).valueStream()
                    .mapToDouble(entry -> entry.isNull() ? Double.NaN : entry.doubleValue())
                    .toArray();
        }

        @Override
        public String toString() {
            return result.toString();
        }
    }

    private Solving(String kind, byte[] body) {
        this.kind = kind;
        this.body = body;
    }

    public static Solving of(String kind, String body) {
        return new Solving(kind, body.getBytes(UTF_8));
    }

    public static Solving of(String kind, byte[] body) {
        return new Solving(kind, body);
    }

    /** A JSON or model file, gunzipped if its name ends in ".gz". */
    public static Solving of(String kind, Path file) {
        try (var in = file.toString().endsWith(".gz")
                ? new GZIPInputStream(Files.newInputStream(file))
                : Files.newInputStream(file)) {
            return new Solving(kind, in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Sets an option as a query parameter would. */
    public Solving option(String name, Object value) {
        query.put(name, value instanceof Enum<?> constant ? Json.name(constant) : value.toString());
        return this;
    }

    public Solving part(String name, byte[] file) {
        parts.put(name, file);
        return this;
    }

    public Solving warmStart(Solved from) {
        earlier = from.job();
        return option("warmStart", "earlier");
    }

    public Problem prepare() {
        return KINDS.prepare(new Submission(kind, body, parts, query), id -> Optional.ofNullable(earlier));
    }

    public Solved solve() {
        List<Iteration> history = new ArrayList<>();
        byte[] json =
                Json.write(prepare().solve(MOST_SECONDS, KINDS.limits().memoryBytes(), () -> false, history::add));
        return new Solved(Json.mapper().readTree(json), history, new EarlierJob(kind, body, json));
    }

    /** The faults for which the request is refused, as "pointer: message" joined by "; ". Fails if it is taken. */
    public String refusal() {
        return Objects.requireNonNull(
                        catchThrowableOfType(InvalidInputException.class, this::prepare), "the request was taken")
                .getMessage();
    }
}
