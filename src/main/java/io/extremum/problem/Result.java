package io.extremum.problem;

import io.extremum.engine.solve.Residuals;
import io.extremum.engine.solve.Status;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a solve ended. In JSON the fields of {@code details} stand beside the others; a null field is left out, and a
 * number that is not finite is written as null.
 *
 * @param method the one that ran, so never {@code AUTO}
 */
public record Result<R extends Record>(
        Status status,
        String message,
        Enum<?> method,
        @Nullable Double objective,
        @Nullable Residuals residuals,
        int iterations,
        List<String> warnings,
        R details) {}
