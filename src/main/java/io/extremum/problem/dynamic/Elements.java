package io.extremum.problem.dynamic;

import io.extremum.engine.input.InvalidInputException;
import io.extremum.problem.formula.Layout.Block;
import io.extremum.problem.json.Formula;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.annotation.JsonDeserialize;
import tools.jackson.databind.annotation.JsonSerialize;

/** A formula for each element of a variable: one for all, a family, or an array of formulas and families, end to end. */
@JsonDeserialize(using = Elements.Reader.class)
@JsonSerialize(using = Elements.Writer.class)
@Schema(anyOf = {Double.class, String.class, Formula[].class})
public record Elements(List<Formula> pieces, boolean isArray) {

    /** What one piece comes to. A single formula that stands alone may serve every element. */
    record Members(int[] nodes, boolean mayRepeat) {}

    public static Elements of(String text) {
        return new Elements(List.of(new Formula(text)), false);
    }

    /** A node for each of the block's elements; {@code expand} turns a piece's text and pointer into its members. */
    int[] nodes(Block block, String pointer, BiFunction<String, String, Members> expand) {
        List<Members> parts = IntStream.range(0, pieces.size())
                .mapToObj(k -> expand.apply(pieces.get(k).text(), isArray ? pointer + "/" + k : pointer))
                .toList();
        int[] nodes =
                parts.stream().flatMapToInt(part -> Arrays.stream(part.nodes())).toArray();
        if (!isArray && parts.get(0).mayRepeat()) {
            return IntStream.range(0, block.count()).map(element -> nodes[0]).toArray();
        }
        if (nodes.length != block.count()) {
            String wanted = block.shape().isEmpty()
                    ? "'" + block.name() + "' is a single value; an array needs a 'size'"
                    : "'" + block.name() + "' has " + block.count();
            throw InvalidInputException.at(
                    pointer,
                    "gives " + nodes.length + (nodes.length == 1 ? " element" : " elements") + ", but " + wanted);
        }
        return nodes;
    }

    static final class Reader extends ValueDeserializer<Elements> {
        @Override
        public Elements deserialize(JsonParser parser, DeserializationContext context) {
            if (!parser.hasToken(JsonToken.START_ARRAY)) {
                return new Elements(List.of(Formula.read(parser)), false);
            }
            List<Formula> pieces = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                pieces.add(Formula.read(parser));
            }
            return new Elements(pieces, true);
        }
    }

    static final class Writer extends ValueSerializer<Elements> {
        @Override
        public void serialize(Elements elements, JsonGenerator out, SerializationContext context) {
            context.writeValue(
                    out,
                    elements.isArray() ? elements.pieces() : elements.pieces().get(0));
        }
    }
}
