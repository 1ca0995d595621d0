package io.extremum.web.openapi;

import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import io.extremum.problem.json.Json;
import io.extremum.service.Api;
import io.extremum.service.Api.Reply;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Validates JSON against the served document, in which no object may then hold a field that is not described. */
public final class DocumentSchemas {
    private final SchemaRegistry registry = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12);
    private final Map<String, com.networknt.schema.Schema> compiled = new HashMap<>();
    private final JsonNode document;
    private final JsonNode definitions;

    public DocumentSchemas(Api api) {
        document = Json.mapper().readTree(api.get("/v3/api-docs").body().replace("#/components/schemas/", "#/$defs/"));
        definitions = document.at("/components/schemas");
        for (JsonNode schema : definitions) {
            ObjectNode object = (ObjectNode) schema;
            object.remove("discriminator");
            if (object.has("properties")) {
                object.get("properties").forEach(field -> ((ObjectNode) field).remove("example"));
                object.put("additionalProperties", false);
            }
        }
    }

    public List<String> faultsOfRequest(String path, JsonNode body) {
        return faults(document.get("paths").get(path).at("/post/requestBody"), "application/json", body);
    }

    /** {@code path} is the route as the document has it. */
    public List<String> faultsOfAnswer(String method, String path, Reply reply) {
        JsonNode response = document.get("paths").get(path).at("/" + method + "/responses/" + reply.code());
        return faults(response, reply.header("Content-Type"), reply.at(""));
    }

    private List<String> faults(JsonNode holder, String mediaType, JsonNode value) {
        JsonNode described = holder.has("$ref")
                ? document.at(holder.get("$ref").stringValue().substring(1))
                : holder;
        String reference = described
                .required("content")
                .required(mediaType)
                .at("/schema/$ref")
                .stringValue();
        return compiled
                .computeIfAbsent(
                        reference,
                        key -> registry.getSchema(Json.mapper()
                                .createObjectNode()
                                .put("$ref", key)
                                .set("$defs", definitions)))
                .validate(value)
                .stream()
                .map(Object::toString)
                .limit(10)
                .toList();
    }
}
