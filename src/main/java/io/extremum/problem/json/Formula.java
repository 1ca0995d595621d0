package io.extremum.problem.json;

import com.fasterxml.jackson.annotation.JsonValue;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.annotation.JsonDeserialize;

/** A number or an expression. A number is held as text that reads back exactly. */
@JsonDeserialize(using = Formula.Reader.class)
public record Formula(@JsonValue String text) {

    /** Reads the value at the parser's current token. */
    public static Formula read(JsonParser parser) {
        if (parser.hasToken(JsonToken.VALUE_STRING)) {
            return new Formula(parser.getString());
        }
        if (!parser.currentToken().isNumeric()) {
            throw Tokens.expected("a number or an expression", parser);
        }
        return new Formula(Double.toString(Tokens.number(parser)));
    }

    static final class Reader extends ValueDeserializer<Formula> {
        @Override
        public Formula deserialize(JsonParser parser, DeserializationContext context) {
            return read(parser);
        }
    }
}
