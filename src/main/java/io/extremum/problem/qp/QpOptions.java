package io.extremum.problem.qp;

import io.extremum.engine.convex.model.ConvexMethod;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** The options of {@code qp}. */
public record QpOptions(
        @Schema(description = "The method. Default: `auto`.") @Nullable
        QpMethod method) {

    public enum QpMethod {
        AUTO,
        INTERIOR_POINT,
        ACTIVE_SET
    }

    ConvexMethod engineMethod() {
        return method == null ? ConvexMethod.AUTO : ConvexMethod.valueOf(method.name());
    }
}
