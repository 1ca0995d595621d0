package io.extremum.problem.design.request;

import io.extremum.engine.input.InvalidInputException;
import io.swagger.v3.oas.annotations.media.Schema;

/** A period, such as a night, whose ends are still open to measurements and changes. */
public record Pause(
        @Schema(description = "When it begins.") double from,
        @Schema(description = "When it ends.") double to) {
    public Pause {
        if (!(to > from)) {
            throw InvalidInputException.at("/to", "must come after 'from'");
        }
    }
}
