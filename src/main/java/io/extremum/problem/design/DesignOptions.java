package io.extremum.problem.design;

import io.extremum.engine.input.InvalidInputException;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** How a design is searched for. */
public record DesignOptions(
        @Schema(
                description =
                        "column-generation for a static model, relax-and-round for one with states. Default: auto, which takes the one that fits.")
        @Nullable
        DesignMethod method,

        @Schema(description = "The even intervals on which a control is constant. Default: 10.") @Nullable
        Integer intervals,

        @Schema(
                description =
                        "With states, how many starts to try. Default: up to 16, as a fixed amount of work allows.")
        @Nullable
        Integer starts) {
    public enum DesignMethod {
        AUTO,
        COLUMN_GENERATION,
        RELAX_AND_ROUND
    }

    private static final int MOST = 1000;

    public DesignOptions {
        requireWithinLimits(intervals, "/intervals");
        requireWithinLimits(starts, "/starts");
    }

    private static void requireWithinLimits(@Nullable Integer count, String pointer) {
        if (count != null && (count < 1 || count > MOST)) {
            throw InvalidInputException.at(pointer, "must be from 1 to " + MOST);
        }
    }
}
