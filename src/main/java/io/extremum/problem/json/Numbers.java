package io.extremum.problem.json;

import io.extremum.engine.input.InvalidInputException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.annotation.JsonDeserialize;
import tools.jackson.databind.annotation.JsonSerialize;

/**
 * A number, an array of numbers, or an array of rows of one length, in a request or a result. An entry that is null is
 * held as NaN, and "inf" and "-inf" as infinities.
 *
 * @param shape empty, {@code [length]} or {@code [rows, columns]}
 * @param values row by row
 */
@JsonDeserialize(using = Numbers.Reader.class)
@JsonSerialize(using = Numbers.Writer.class)
public record Numbers(List<Integer> shape, double[] values) {
    private static final double NO_BOUND = 1e20;

    public static Numbers of(double value) {
        return new Numbers(List.of(), new double[] {value});
    }

    public static Numbers of(double[] values) {
        return new Numbers(List.of(values.length), values);
    }

    public boolean isScalar() {
        return shape.isEmpty();
    }

    /** As {@code count} lower bounds: null, and any magnitude of 1e20 and above, is no bound. */
    public double[] lowerBounds(int count, String pointer) {
        return bounds(count, Double.NEGATIVE_INFINITY, pointer);
    }

    public double[] upperBounds(int count, String pointer) {
        return bounds(count, Double.POSITIVE_INFINITY, pointer);
    }

    /** As {@code count} finite numbers. */
    public double[] finite(int count, String pointer) {
        double[] all = spread(count, pointer);
        for (int i = 0; i < count; i++) {
            if (!Double.isFinite(all[i])) {
                throw InvalidInputException.at(pointer + path(i), "must be a finite number");
            }
        }
        return all;
    }

    /** A copy with {@code count} entries; a single number stands for them all. */
    public double[] spread(int count, String pointer) {
        if (isScalar()) {
            double[] all = new double[count];
            Arrays.fill(all, values[0]);
            return all;
        }
        if (values.length != count) {
            throw InvalidInputException.at(pointer, "has " + values.length + " entries, but needs " + count);
        }
        return values.clone();
    }

    /** An infinity of the wrong sign is kept: it makes the bounds cross. */
    private double[] bounds(int count, double none, String pointer) {
        double[] all = spread(count, pointer);
        for (int i = 0; i < count; i++) {
            if (Double.isNaN(all[i])) {
                all[i] = none;
            } else if (Math.abs(all[i]) >= NO_BOUND) {
                all[i] = Math.copySign(Double.POSITIVE_INFINITY, all[i]);
            }
        }
        return all;
    }

    private String path(int index) {
        return switch (shape.size()) {
            case 0 -> "";
            case 1 -> "/" + index;
            default -> "/" + index / shape.get(1) + "/" + index % shape.get(1);
        };
    }

    /** Reads the value at the parser's current token. */
    public static Numbers read(JsonParser parser) {
        if (!parser.hasToken(JsonToken.START_ARRAY)) {
            return of(Tokens.extendedNumber(parser));
        }
        DoubleStream.Builder values = DoubleStream.builder();
        if (parser.nextToken() != JsonToken.START_ARRAY) {
            readRow(parser, values);
            return of(values.build().toArray());
        }
        int rows = 0;
        int columns = 0;
        for (; !parser.hasToken(JsonToken.END_ARRAY); parser.nextToken()) {
            if (!parser.hasToken(JsonToken.START_ARRAY)) {
                throw Tokens.expected("a row of numbers", parser);
            }
            parser.nextToken();
            int length = readRow(parser, values);
            if (rows++ > 0 && length != columns) {
                throw InvalidInputException.at("", "this row has " + length + " entries, but the first has " + columns);
            }
            columns = length;
        }
        return new Numbers(List.of(rows, columns), values.build().toArray());
    }

    private static int readRow(JsonParser parser, DoubleStream.Builder values) {
        int length = 0;
        for (; !parser.hasToken(JsonToken.END_ARRAY); parser.nextToken()) {
            values.add(Tokens.extendedNumber(parser));
            length++;
        }
        return length;
    }

    static final class Reader extends ValueDeserializer<Numbers> {
        @Override
        public Numbers deserialize(JsonParser parser, DeserializationContext context) {
            return read(parser);
        }
    }

    static final class Writer extends ValueSerializer<Numbers> {
        @Override
        public void serialize(Numbers numbers, JsonGenerator out, SerializationContext context) {
            write(numbers, 0, 0, out);
        }

        private static int write(Numbers numbers, int depth, int first, JsonGenerator out) {
            if (depth == numbers.shape.size()) {
                JsonModules.write(numbers.values[first], out);
                return first + 1;
            }
            int next = first;
            out.writeStartArray();
            for (int i = 0; i < numbers.shape.get(depth); i++) {
                next = write(numbers, depth + 1, next, out);
            }
            out.writeEndArray();
            return next;
        }
    }
}
