package io.extremum.problem.scenario;

import io.extremum.problem.Solving;
import io.extremum.problem.json.Json;
import java.nio.file.Path;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** The request of the engine-mount example, and changes to it. Entries are JSON with single quotes. */
public final class Car {
    public static final Path FILE = Path.of("examples/engine-mount/car.json");
    private static final String ROAD = "{'name': 'road', 'constants': {'bump': 1}, 'over': {'frequency': %s}}";
    private static final String ENGINE =
            "{'name': 'engine', 'constants': {'shake': 100, 'drive': 600}, 'over': {'frequency': %s}}";

    private final ObjectNode request = (ObjectNode) Json.mapper().readTree(FILE);

    public static String road(String frequencies) {
        return ROAD.formatted(frequencies);
    }

    public static String engine(String frequencies) {
        return ENGINE.formatted(frequencies);
    }

    public Car withScenarios(String... entries) {
        request.set("scenarios", arrayOf(entries));
        return this;
    }

    /** The sweep goes without the limit on the twist, so that it has an answer for any design. */
    public Car withSweep(String... entries) {
        JsonNode sweep = arrayOf(entries);
        sweep.forEach(entry -> ((ObjectNode) entry).set("constraints", periodicity()));
        request.set("sweep", sweep);
        return this;
    }

    /** Fixes the design at the start, and lifts the limit on the twist. */
    public Car atStart() {
        for (JsonNode parameter : request.get("parameters")) {
            ((ObjectNode) parameter).set("lower", parameter.get("start")).set("upper", parameter.get("start"));
        }
        request.set("constraints", periodicity());
        return this;
    }

    /** About the crankshaft, in mrad. */
    public Car withMostTwist(double limit) {
        ((ArrayNode) constants().get("mostTwist")).set(1, limit);
        return this;
    }

    public JsonNode constants() {
        return request.get("constants");
    }

    public Solving solving() {
        return Solving.of("optimal-control", request.toString());
    }

    private JsonNode periodicity() {
        return ((ObjectNode) request.get("constraints").deepCopy()).without("twist");
    }

    private static JsonNode arrayOf(String... entries) {
        return Json.mapper().readTree("[" + String.join(", ", entries).replace('\'', '"') + "]");
    }
}
