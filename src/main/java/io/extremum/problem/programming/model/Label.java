package io.extremum.problem.programming.model;

import com.fasterxml.jackson.annotation.JsonValue;
import io.extremum.problem.json.Tokens;
import io.swagger.v3.oas.annotations.media.Schema;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.annotation.JsonDeserialize;

/** The name of a node, a state, an action or an observation. A whole number stands for its digits. */
@JsonDeserialize(using = Label.Reader.class)
@Schema(anyOf = {String.class, Long.class})
public record Label(@JsonValue String text) {

    static final class Reader extends ValueDeserializer<Label> {
        @Override
        public Label deserialize(JsonParser parser, DeserializationContext context) {
            if (parser.hasToken(JsonToken.VALUE_STRING)) {
                return new Label(parser.getString());
            }
            if (!parser.currentToken().isNumeric()) {
                throw Tokens.expected("a name or a whole number", parser);
            }
            return new Label(Long.toString(Tokens.wholeNumber(parser, Long.MIN_VALUE, Long.MAX_VALUE)));
        }
    }
}
