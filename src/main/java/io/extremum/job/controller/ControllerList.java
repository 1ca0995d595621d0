package io.extremum.job.controller;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.List;

/** A caller's controllers. */
public record ControllerList(
        @Schema(description = "Your controllers, newest first.")
        List<ControllerEntry> controllers) {

    /** One of them. */
    public record ControllerEntry(
            @Schema(description = "Its name in the routes.") String id,
            @Schema(description = "When it was created.") Instant createdAt,

            @Schema(description = "When it is deleted, unless a step comes first.")
            Instant expiresAt) {}
}
