package io.extremum.problem.leastsquares;

import io.extremum.engine.input.InvalidInputException;
import io.extremum.problem.json.Formula;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.List;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.annotation.JsonDeserialize;

/** One number or formula, or an array of them. */
@Schema(anyOf = {Formula.class, Formula[].class})
@JsonDeserialize(using = FormulaList.Reader.class)
public record FormulaList(
        @Schema(hidden = true) List<String> texts,
        @Schema(hidden = true) boolean isArray) {

    int size() {
        return texts.size();
    }

    /** The place of one formula in the request, given that of them all. */
    String pointer(String parent, int index) {
        return isArray ? parent + "/" + index : parent;
    }

    static final class Reader extends ValueDeserializer<FormulaList> {
        @Override
        public FormulaList deserialize(JsonParser parser, DeserializationContext context) {
            if (!parser.hasToken(JsonToken.START_ARRAY)) {
                return new FormulaList(List.of(Formula.read(parser).text()), false);
            }
            List<String> texts = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                texts.add(Formula.read(parser).text());
            }
            if (texts.isEmpty()) {
                throw InvalidInputException.at("", "must not be empty");
            }
            return new FormulaList(texts, true);
        }
    }
}
