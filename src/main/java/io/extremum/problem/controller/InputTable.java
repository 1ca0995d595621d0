package io.extremum.problem.controller;

import io.extremum.engine.input.LimitException;
import io.extremum.problem.dynamic.Control;
import io.extremum.problem.json.Numbers;
import io.swagger.v3.oas.annotations.media.Schema;

/** A new table for a known input, such as a reference. */
public record InputTable(
        @Schema(description = "Ascending times on the controller's clock. The first value also holds before its time.")
        double[] times,

        @Schema(
                description =
                        "The value held from each time to the next, the last for ever; for an array, a row for each time.")
        Numbers values) {

    private static final int MOST_VALUES = 100_000;

    public InputTable {
        LimitException.check(values.values().length, MOST_VALUES, "values in a table", "/controls");
        Control unused = Control.held(times, values); // It checks the times.
    }
}
