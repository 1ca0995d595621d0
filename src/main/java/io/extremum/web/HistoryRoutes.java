package io.extremum.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.extremum.engine.input.InvalidInputException;
import io.extremum.job.Jobs;
import io.extremum.job.Watches;
import io.extremum.job.model.Caller;
import io.extremum.job.model.HistoryLine;
import io.extremum.problem.json.Json;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.InvalidMediaTypeException;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.servlet.mvc.method.annotation.SseEmitter;

/** A job's convergence, as a table or as it happens. */
@ApiRoutes
@Tag(name = "jobs")
final class HistoryRoutes {
    private static final MediaType CSV = new MediaType("text", "csv", UTF_8);

    /** The lines so far. */
    record Lines(
            @Schema(description = "One line an iteration; thinned in a long run.")
            List<HistoryLine> history) {}

    private final Jobs jobs;
    private final Watches watches;

    HistoryRoutes(Jobs jobs, Watches watches) {
        this.jobs = jobs;
        this.watches = watches;
    }

    @GetMapping("/v1/jobs/{id}/history")
    @Operation(summary = "Read the convergence history, also while the job runs")
    @ApiResponse(
            responseCode = "200",
            description = "JSON, or CSV with `Accept: text/csv`.",
            content = {
                @Content(mediaType = "application/json", schema = @Schema(implementation = Lines.class)),
                @Content(mediaType = "text/csv", schema = @Schema(type = "string"))
            })
    ResponseEntity<byte[]> getHistory(Caller caller, @PathVariable String id, HttpServletRequest request) {
        List<HistoryLine> lines = jobs.history(caller, id, 0);
        boolean csv = prefersCsv(request.getHeader(HttpHeaders.ACCEPT));
        return ResponseEntity.ok()
                .varyBy(HttpHeaders.ACCEPT)
                .contentType(csv ? CSV : MediaType.APPLICATION_JSON)
                .body(csv ? HistoryCsv.of(lines).getBytes(UTF_8) : Json.write(new Lines(lines)));
    }

    @GetMapping("/v1/jobs/{id}/events")
    @Operation(
            summary = "Follow a job by server-sent events",
            description =
                    "`state` carries the job without its result, `iteration` a line of the history, and the last event, `result`, the job with its result.")
    @ApiResponse(
            responseCode = "200",
            description = "The stream, which closes after `result`.",
            content = @Content(mediaType = "text/event-stream", schema = @Schema(type = "string")))
    @ApiResponse(responseCode = "204", description = "The client has seen the last event.", content = @Content)
    ResponseEntity<SseEmitter> followJob(
            Caller caller,
            @PathVariable String id,
            @Parameter(description = "The id of the last event seen; the stream goes on after it.")
                    @RequestHeader(name = "Last-Event-ID", required = false)
                    @Nullable
                    String lastEvent) {
        EventStream stream =
                new EventStream(jobs, caller, jobs.summary(caller, id).id(), positionAfter(lastEvent));
        if (EventStream.LAST_ID.equals(lastEvent)) {
            return ResponseEntity.noContent().build();
        }
        stream.emitter().onCompletion(watches.everyChange(id, stream));
        return ResponseEntity.ok()
                .contentType(MediaType.TEXT_EVENT_STREAM)
                .header("X-Accel-Buffering", "no")
                .body(stream.emitter());
    }

    private static int positionAfter(@Nullable String lastEvent) {
        if (lastEvent == null || lastEvent.isEmpty() || lastEvent.equals(EventStream.LAST_ID)) {
            return 0;
        }
        if (!lastEvent.matches("\\d{1,9}")) {
            throw InvalidInputException.at("", "Last-Event-ID must be the id of an event of this stream");
        }
        return Integer.parseInt(lastEvent) + 1;
    }

    private static boolean prefersCsv(@Nullable String accept) {
        try {
            return MediaType.parseMediaTypes(accept).stream()
                    .filter(type ->
                            type.equalsTypeAndSubtype(CSV) || type.equalsTypeAndSubtype(MediaType.APPLICATION_JSON))
                    .max(Comparator.comparingDouble(MediaType::getQualityValue))
                    .filter(best -> best.equalsTypeAndSubtype(CSV) && best.getQualityValue() > 0)
                    .isPresent();
        } catch (InvalidMediaTypeException malformed) {
            throw InvalidInputException.at("", "the Accept header is malformed");
        }
    }
}
