package io.extremum.problem.lp;

import io.extremum.engine.convex.model.ConvexMethod;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** The options of {@code lp}. */
public record LpOptions(
        @Schema(description = "The method. Default: `auto`.") @Nullable
        LpMethod method) {

    public enum LpMethod {
        AUTO,
        INTERIOR_POINT
    }

    ConvexMethod engineMethod() {
        return method == null ? ConvexMethod.AUTO : ConvexMethod.valueOf(method.name());
    }
}
