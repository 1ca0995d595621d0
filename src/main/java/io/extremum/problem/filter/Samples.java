package io.extremum.problem.filter;

import io.extremum.engine.input.InvalidInputException;
import io.extremum.engine.input.LimitException;
import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.linalg.matrix.Dense;
import io.extremum.problem.json.Tokens;
import io.extremum.problem.linear.MatrixReader;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Arrays;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.annotation.JsonDeserialize;

/** Rows of numbers in a request, with NaN for null. */
@Schema(
        description =
                "Rows of one length; for a single column, plain numbers will do. null is a missing value, or a missing row.",
        anyOf = {Double[][].class, Double[].class})
@JsonDeserialize(using = Samples.Reader.class)
public final class Samples {
    private double[] values = new double[0];
    private int count;
    private int rows;

    /** 0 as long as all rows are null. */
    private int width;

    private Samples() {}

    /** Rows that are all null have the width that is wanted. */
    Dense toMatrix(int usualWidth) {
        return width == 0
                ? new Dense(rows, usualWidth, Vectors.filled(Math.multiplyExact(rows, usualWidth), Double.NaN))
                : new Dense(rows, width, Arrays.copyOf(values, count));
    }

    int rows() {
        return rows;
    }

    private void readRow(JsonParser parser) {
        int before = count;
        if (parser.hasToken(JsonToken.START_ARRAY)) {
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                add(parser.hasToken(JsonToken.VALUE_NULL) ? Double.NaN : Tokens.number(parser));
            }
        } else if (parser.hasToken(JsonToken.VALUE_NULL)) {
            for (int k = 0; k < width; k++) {
                add(Double.NaN);
            }
            return;
        } else {
            add(Tokens.number(parser));
        }
        int length = count - before;
        if (length == 0 || (width > 0 && length != width)) {
            throw InvalidInputException.at(
                    "",
                    "this row has " + length + " entries, but needs "
                            + (width > 0 ? width + " like the first" : "at least 1"));
        }
        if (width == 0) {
            LimitException.check(length, MatrixReader.LARGEST_ORDER, "columns", "");
            width = length;
            double[] first = Arrays.copyOf(values, length);
            count = 0;
            for (long k = 0; k < (long) rows * width; k++) {
                add(Double.NaN);
            }
            Arrays.stream(first).forEach(this::add);
        }
    }

    private void add(double value) {
        if (count == values.length) {
            values = Arrays.copyOf(values, 2 * count + 16);
        }
        values[count++] = value;
    }

    static final class Reader extends ValueDeserializer<Samples> {
        @Override
        public Samples deserialize(JsonParser parser, DeserializationContext context) {
            if (!parser.hasToken(JsonToken.START_ARRAY)) {
                throw Tokens.expected("an array of rows", parser);
            }
            Samples samples = new Samples();
            for (; parser.nextToken() != JsonToken.END_ARRAY; samples.rows++) {
                samples.readRow(parser);
            }
            return samples;
        }
    }
}
