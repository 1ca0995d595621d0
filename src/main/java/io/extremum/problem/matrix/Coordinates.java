package io.extremum.problem.matrix;

import io.extremum.engine.input.InvalidInputException;
import io.swagger.v3.oas.annotations.media.Schema;

/** A sparse matrix as a list of entries. */
@Schema(
        description =
                "A sparse matrix: entry k is `values[k]` in row `rows[k]` and column `columns[k]`. Repeats add up.")
public record Coordinates(
        @Schema(description = "The numbers of rows and of columns.")
        int[] shape,

        @Schema(description = "Each entry's row, counted from 0.")
        int[] rows,

        @Schema(description = "Each entry's column, counted from 0.")
        int[] columns,

        @Schema(description = "Each entry's value.") double[] values) {

    public Coordinates {
        if (shape.length != 2 || shape[0] < 0 || shape[1] < 0) {
            throw InvalidInputException.at("/shape", "must be [rows, columns], and neither may be negative");
        }
        checkIndices(rows, values.length, shape[0], "rows");
        checkIndices(columns, values.length, shape[1], "columns");
    }

    private static void checkIndices(int[] indices, int count, int extent, String field) {
        if (indices.length != count) {
            throw InvalidInputException.at(
                    "/" + field, "has " + indices.length + " entries, but 'values' has " + count);
        }
        for (int k = 0; k < count; k++) {
            if (indices[k] < 0 || indices[k] >= extent) {
                throw InvalidInputException.at(
                        "/" + field + "/" + k,
                        indices[k] + " lies outside the shape's " + extent + " " + field + ", which count from 0");
            }
        }
    }
}
