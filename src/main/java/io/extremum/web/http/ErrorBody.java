package io.extremum.web.http;

import io.extremum.engine.input.Fault;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An error as RFC 9457 has it. */
public record ErrorBody(
        @Schema(description = "Always `about:blank`: the status says what kind of error this is.")
        String type,

        @Schema(description = "The status in words.") String title,
        @Schema(description = "The HTTP status.") int status,
        @Schema(description = "What went wrong.") String detail,

        @Schema(description = "Each fault of the request: a `message`, with a JSON `pointer` or the `line` of a file.")
        @Nullable
        List<Fault> errors) {}
