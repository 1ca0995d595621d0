package io.extremum.problem.matrix;

import io.extremum.engine.input.InvalidInputException;
import io.extremum.engine.linalg.SparseMatrix;
import io.extremum.engine.linalg.Triplets;
import io.extremum.problem.Limits;
import io.extremum.problem.json.Tokens;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.annotation.JsonDeserialize;

/** A matrix of finite numbers in a request: an array of rows, or {@link Coordinates}. */
@Schema(
        description = "An array of rows of one length, or a sparse matrix.",
        anyOf = {double[][].class, Coordinates.class})
@JsonDeserialize(using = Matrix.Reader.class)
public record Matrix(@Schema(hidden = true) Coordinates entries) {
    /** Mirrored entries may differ by this much of their size, as those of a computed product do. */
    private static final double SYMMETRY_TOLERANCE = 1e-9;

    public int rowCount() {
        return entries.shape()[0];
    }

    /** 0 for the empty array of rows, which suits any width. */
    public int columnCount() {
        return entries.shape()[1];
    }

    public SparseMatrix toSparse(Limits limits, String pointer) {
        return toSparse(columnCount(), limits, pointer);
    }

    /** Refuses a matrix that has rows of another width. */
    public SparseMatrix toSparse(int columns, Limits limits, String pointer) {
        if (columnCount() != columns && rowCount() > 0) {
            throw InvalidInputException.at(pointer, "has " + columnCount() + " columns, but needs " + columns);
        }
        limits.checkConstraints(rowCount(), pointer);
        limits.checkVariables(columns, pointer);
        limits.checkEntries(entries.values().length, pointer);
        Triplets triplets = new Triplets(entries.values().length);
        for (int k = 0; k < entries.values().length; k++) {
            if (entries.values()[k] != 0) {
                triplets.add(entries.rows()[k], entries.columns()[k], entries.values()[k]);
            }
        }
        SparseMatrix matrix = triplets.toMatrix(rowCount(), columns);
        for (double sum : matrix.value()) {
            if (!Double.isFinite(sum)) {
                throw InvalidInputException.at(pointer, "repeated entries add up to more than a double holds");
            }
        }
        return matrix;
    }

    /** The array of rows, all of whose cells count against the limit on entries. */
    public double[][] toDense(Limits limits, String pointer) {
        limits.checkEntries((double) rowCount() * columnCount(), pointer);
        SparseMatrix matrix = toSparse(limits, pointer);
        double[][] rows = new double[rowCount()][columnCount()];
        for (int j = 0; j < columnCount(); j++) {
            for (int p = matrix.start()[j]; p < matrix.start()[j + 1]; p++) {
                rows[matrix.index()[p]][j] = matrix.value()[p];
            }
        }
        return rows;
    }

    /** An exactly symmetric n × n matrix. Refuses a triangle, or any asymmetry beyond rounding. */
    public SparseMatrix toSymmetric(int n, Limits limits, String pointer) {
        if (rowCount() != n || columnCount() != n) {
            throw InvalidInputException.at(
                    pointer, "is " + rowCount() + " × " + columnCount() + ", but must be " + n + " × " + n);
        }
        SparseMatrix given = toSparse(limits, pointer);
        Triplets halves = new Triplets(2 * given.entryCount());
        for (int j = 0; j < n; j++) {
            for (int p = given.start()[j]; p < given.start()[j + 1]; p++) {
                int i = given.index()[p];
                double value = given.value()[p];
                if (value != given.get(j, i)) {
                    requireNearlyMirrored(given, i, j, pointer);
                }
                halves.add(i, j, value / 2);
                halves.add(j, i, value / 2);
            }
        }
        return halves.toMatrix(n, n);
    }

    private static void requireNearlyMirrored(SparseMatrix matrix, int i, int j, String pointer) {
        double value = matrix.get(i, j);
        double mirrored = matrix.get(j, i);
        double diagonal = Math.sqrt(Math.abs(matrix.get(i, i))) * Math.sqrt(Math.abs(matrix.get(j, j)));
        if (Math.abs(value - mirrored) > SYMMETRY_TOLERANCE * Math.max(Math.abs(value), diagonal)) {
            throw InvalidInputException.at(
                    pointer,
                    "must be symmetric and whole, not a triangle: [%d][%d] is %s, but [%d][%d] is %s"
                            .formatted(i, j, value, j, i, mirrored));
        }
    }

    static final class Reader extends ValueDeserializer<Matrix> {
        @Override
        public Matrix deserialize(JsonParser parser, DeserializationContext context) {
            if (parser.hasToken(JsonToken.START_OBJECT)) {
                return new Matrix(context.readValue(parser, Coordinates.class));
            }
            if (!parser.hasToken(JsonToken.START_ARRAY)) {
                throw Tokens.expected("an array of rows, or an object with shape, rows, columns and values", parser);
            }
            IntStream.Builder rows = IntStream.builder();
            IntStream.Builder columns = IntStream.builder();
            DoubleStream.Builder values = DoubleStream.builder();
            int[] shape = new int[2];
            for (; parser.nextToken() != JsonToken.END_ARRAY; shape[0]++) {
                double[] row = Tokens.numbers(parser);
                if (shape[0] > 0 && row.length != shape[1]) {
                    throw InvalidInputException.at(
                            "", "this row has " + row.length + " entries, but the first has " + shape[1]);
                }
                shape[1] = row.length;
                for (int j = 0; j < row.length; j++) {
                    if (row[j] != 0) {
                        rows.add(shape[0]);
                        columns.add(j);
                        values.add(row[j]);
                    }
                }
            }
            return new Matrix(new Coordinates(
                    shape,
                    rows.build().toArray(),
                    columns.build().toArray(),
                    values.build().toArray()));
        }
    }
}
