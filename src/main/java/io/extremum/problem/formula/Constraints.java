package io.extremum.problem.formula;

import com.fasterxml.jackson.annotation.JsonValue;
import io.extremum.engine.input.Fault;
import io.extremum.problem.json.Tokens;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.LinkedHashMap;
import java.util.Map;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.annotation.JsonDeserialize;

/** The constraints of a request, in their order. Those that came as an array are named c0, c1, …. */
@JsonDeserialize(using = Constraints.Reader.class)
@Schema(anyOf = {Constraints.ByName.class, String[].class})
public record Constraints(@JsonValue Map<String, String> byName, boolean isArray) {
    public static final Constraints NONE = new Constraints(Map.of(), false);

    /** Only describes the object form in the OpenAPI document. */
    @Schema(name = "NamedConstraints", description = "Constraints by name.")
    interface ByName extends Map<String, String> {}

    /** The place of one constraint in the request, given that of them all. */
    public String pointer(String parent, String name) {
        return Fault.pointer(parent, isArray ? name.substring(1) : name);
    }

    static final class Reader extends ValueDeserializer<Constraints> {
        @Override
        public Constraints deserialize(JsonParser parser, DeserializationContext context) {
            boolean isArray = parser.hasToken(JsonToken.START_ARRAY);
            if (!isArray && !parser.hasToken(JsonToken.START_OBJECT)) {
                throw Tokens.expected("an object or an array of constraints", parser);
            }
            Map<String, String> byName = new LinkedHashMap<>();
            while (!parser.nextToken().isStructEnd()) {
                String name = isArray ? "c" + byName.size() : parser.currentName();
                if ((isArray ? parser.currentToken() : parser.nextToken()) != JsonToken.VALUE_STRING) {
                    throw Tokens.expected("a constraint such as \"x + y <= 4\"", parser);
                }
                byName.put(name, parser.getString());
            }
            return new Constraints(byName, isArray);
        }
    }
}
