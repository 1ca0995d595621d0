package io.extremum.web.http;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Map;

/** What is known of a request that passed its checks. */
public record Validation(
        @Schema(description = "The kind of problem.") String kind,

        @Schema(description = "Counts by name, such as `variables`.")
        Map<String, Number> sizes,

        @Schema(description = "Doubts about the request.") List<String> warnings) {}
