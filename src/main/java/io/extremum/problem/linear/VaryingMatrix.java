package io.extremum.problem.linear;

import static java.util.Objects.requireNonNull;

import io.extremum.engine.input.InvalidInputException;
import io.extremum.engine.input.Suggestions;
import io.extremum.problem.json.Formula;
import io.extremum.problem.json.Numbers;
import io.extremum.problem.json.Tokens;
import io.extremum.problem.matrix.Coordinates;
import io.extremum.problem.matrix.Matrix;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.annotation.JsonDeserialize;

/** A matrix or a vector in a request, which may depend on time. {@link MatrixReader} gives it its meaning. */
@Schema(
        description =
                "A matrix by rows, or a vector, of numbers or of expressions in t; a sparse matrix; values held from given times; or in discrete time an array with a value for each step.",
        anyOf = {Formula[][].class, Formula[].class, Coordinates.class, VaryingMatrix.Held.class, double[][][].class})
@JsonDeserialize(using = VaryingMatrix.Reader.class)
public final class VaryingMatrix {
    private static final int DEEPEST = 3;
    private static final List<String> FIELDS = List.of("times", "values", "shape", "rows", "columns");

    final List<Integer> shape = new ArrayList<>();

    /** By their place among the values. */
    final Map<Integer, String> formulas = new LinkedHashMap<>();

    double[] values = new double[0];
    double @Nullable [] times;

    @Nullable
    Matrix sparse;

    private int count;
    private int rank = -1;

    private VaryingMatrix() {}

    /** For the OpenAPI document. */
    @Schema(
            name = "HeldValues",
            description = "Matrices or vectors, each held from its time to the next, the last to the end.")
    record Held(
            @Schema(description = "Ascending times.") double[] times,

            @Schema(description = "A matrix or a vector for each time.")
            List<Numbers> values) {}

    /** The path to a value, below the array that holds them all. */
    String pathOf(int place) {
        StringBuilder path = new StringBuilder();
        int rest = place;
        for (int depth = shape.size() - 1; depth >= 0; depth--) {
            path.insert(0, "/" + rest % shape.get(depth));
            rest /= shape.get(depth);
        }
        return path.toString();
    }

    private void readNested(JsonParser parser, int depth) {
        if (!parser.hasToken(JsonToken.START_ARRAY)) {
            readEntry(parser, depth);
            return;
        }
        if (depth == DEEPEST || depth == rank) {
            throw Tokens.expected("a number or an expression", parser);
        }
        if (shape.size() == depth) {
            shape.add(-1);
        }
        int length = 0;
        for (; parser.nextToken() != JsonToken.END_ARRAY; length++) {
            readNested(parser, depth + 1);
        }
        if (length == 0) {
            throw InvalidInputException.at("", "must not be empty");
        }
        if (shape.get(depth) >= 0 && shape.get(depth) != length) {
            throw InvalidInputException.at(
                    "", "this row has " + length + " entries, but the first has " + shape.get(depth));
        }
        shape.set(depth, length);
    }

    private void readEntry(JsonParser parser, int depth) {
        if (depth < rank) {
            throw Tokens.expected("an array", parser);
        }
        rank = depth;
        if (count == values.length) {
            values = Arrays.copyOf(values, 2 * count + 1);
        }
        if (parser.hasToken(JsonToken.VALUE_STRING)) {
            formulas.put(count++, parser.getString());
        } else {
            values[count++] = Tokens.number(parser);
        }
    }

    private void readObject(JsonParser parser) {
        Map<String, int[]> indices = new HashMap<>();
        Set<String> seen = new HashSet<>();
        for (String name = parser.nextName(); name != null; name = parser.nextName()) {
            if (!FIELDS.contains(name)) {
                throw InvalidInputException.at(
                        "", "unknown field " + Suggestions.quote(name) + Suggestions.didYouMean(name, FIELDS));
            }
            if (!seen.add(name)) {
                throw InvalidInputException.at("", "the field is given twice");
            }
            parser.nextToken();
            switch (name) {
                case "times" -> times = Tokens.numbers(parser);
                case "values" -> readValues(parser);
                default -> indices.put(name, Tokens.integers(parser));
            }
        }
        if (seen.equals(Set.of("shape", "rows", "columns", "values")) && formulas.isEmpty() && rank <= 1) {
            sparse = new Matrix(new Coordinates(
                    requireNonNull(indices.get("shape")),
                    requireNonNull(indices.get("rows")),
                    requireNonNull(indices.get("columns")),
                    Arrays.copyOf(values, count)));
        } else if (!seen.equals(Set.of("times", "values"))) {
            throw InvalidInputException.at(
                    "",
                    "give 'times' and 'values', or for a sparse matrix of numbers 'shape', 'rows', 'columns' and 'values'");
        }
    }

    /** A sparse matrix may have no entries. */
    private void readValues(JsonParser parser) {
        if (!parser.hasToken(JsonToken.START_ARRAY)) {
            throw Tokens.expected("an array", parser);
        }
        shape.add(0);
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            readNested(parser, 1);
            shape.set(0, shape.get(0) + 1);
        }
    }

    static final class Reader extends ValueDeserializer<VaryingMatrix> {
        @Override
        public VaryingMatrix deserialize(JsonParser parser, DeserializationContext context) {
            VaryingMatrix matrix = new VaryingMatrix();
            if (parser.hasToken(JsonToken.START_OBJECT)) {
                matrix.readObject(parser);
            } else {
                matrix.readNested(parser, 0);
            }
            return matrix;
        }
    }
}
