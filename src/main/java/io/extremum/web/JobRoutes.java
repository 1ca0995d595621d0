package io.extremum.web;

import io.extremum.engine.input.InvalidInputException;
import io.extremum.engine.input.Suggestions;
import io.extremum.job.Jobs;
import io.extremum.job.model.Caller;
import io.extremum.job.model.Job;
import io.extremum.job.model.JobState;
import io.extremum.job.model.Refusal;
import io.extremum.problem.Kinds;
import io.extremum.problem.Submission;
import io.extremum.problem.json.Json;
import io.extremum.web.http.Query;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.enums.ParameterIn;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.time.Duration;
import java.util.Locale;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.context.request.async.DeferredResult;

/** Reading, listing, cancelling and deleting jobs. */
@ApiRoutes
@Tag(name = "jobs")
final class JobRoutes {
    private static final int DEFAULT_PAGE = 50;
    private static final int LONGEST_PAGE = 1000;
    private static final Duration WAIT_FOR_CANCEL = Duration.ofSeconds(5);

    private final Jobs jobs;
    private final Kinds kinds;
    private final Waiting waiting;

    JobRoutes(Jobs jobs, Kinds kinds, Waiting waiting) {
        this.jobs = jobs;
        this.kinds = kinds;
        this.waiting = waiting;
    }

    @GetMapping(path = "/v1/jobs", produces = MediaType.APPLICATION_JSON_VALUE)
    @Operation(summary = "List your jobs, newest first")
    @Parameter(
            name = "state",
            in = ParameterIn.QUERY,
            description = "Only jobs in this state.",
            schema =
                    @Schema(
                            type = "string",
                            allowableValues = {"queued", "running", "finished", "cancelled", "failed"}))
    @Parameter(
            name = "kind",
            in = ParameterIn.QUERY,
            description = "Only jobs of this kind.",
            schema = @Schema(type = "string"))
    @Parameter(
            name = "limit",
            in = ParameterIn.QUERY,
            description = "Jobs a page, at most 1000. Default 50.",
            schema = @Schema(type = "integer"))
    @Parameter(
            name = "cursor",
            in = ParameterIn.QUERY,
            description = "The `next` of the page before.",
            schema = @Schema(type = "string"))
    Jobs.Page listJobs(Caller caller, HttpServletRequest request) {
        Query query = new Query(request);
        JobState state = query.take("state", JobState.class).orElse(null);
        String kind = query.take("kind", String.class)
                .map(name -> name.toLowerCase(Locale.ROOT))
                .orElse(null);
        int limit = query.take("limit", Integer.class).orElse(DEFAULT_PAGE);
        String cursor = query.take("cursor", String.class).orElse(null);
        query.refuseRest();
        if (limit < 1 || limit > LONGEST_PAGE) {
            throw InvalidInputException.at("/limit", "must be from 1 to " + LONGEST_PAGE);
        }
        if (kind != null && kinds.find(kind).isEmpty()) {
            throw InvalidInputException.at(
                    "/kind", "unknown kind " + Suggestions.quote(kind) + Suggestions.didYouMean(kind, kinds.names()));
        }
        return jobs.list(caller, state, kind, limit, cursor);
    }

    @GetMapping(path = "/v1/jobs/{id}", produces = MediaType.APPLICATION_JSON_VALUE)
    @Operation(summary = "Read a job, in any state")
    @ApiResponse(responseCode = "200", description = "The job, with its result once it has one.")
    @Parameter(
            name = "wait",
            in = ParameterIn.QUERY,
            description = "Seconds to wait for the job's end. Default 0.",
            schema = @Schema(type = "number", format = "double"))
    DeferredResult<ResponseEntity<Job>> getJob(Caller caller, @PathVariable String id, HttpServletRequest request) {
        Duration wait = waitOf(request, Duration.ZERO);
        return waiting.answer(caller, jobs.get(caller, id), wait, ResponseEntity::ok);
    }

    @GetMapping("/v1/jobs/{id}/request")
    @Operation(summary = "Read the problem as it was submitted, after gunzip")
    @Parameter(
            name = "part",
            in = ParameterIn.QUERY,
            description = "A file part of a multipart request. Default: the problem.",
            schema = @Schema(type = "string"))
    @ApiResponse(
            responseCode = "200",
            description = "The JSON or the file.",
            content = {
                @Content(mediaType = "application/json", schema = @Schema(type = "object")),
                @Content(mediaType = "application/octet-stream", schema = @Schema(type = "string", format = "binary"))
            })
    ResponseEntity<byte[]> getRequest(Caller caller, @PathVariable String id, HttpServletRequest request) {
        Query query = new Query(request);
        String part = query.take("part", String.class).orElse("problem");
        query.refuseRest();
        Submission sent = jobs.request(caller, id);
        boolean problem = part.equals("problem");
        byte[] content = problem ? sent.body() : sent.parts().get(part);
        if (content == null) {
            throw new Refusal(Refusal.Reason.NOT_FOUND, "the request had no part " + Suggestions.quote(part));
        }
        return ResponseEntity.ok()
                .contentType(
                        problem && Json.isJson(content)
                                ? MediaType.APPLICATION_JSON
                                : MediaType.APPLICATION_OCTET_STREAM)
                .body(content);
    }

    @PostMapping(path = "/v1/jobs/{id}/cancel", produces = MediaType.APPLICATION_JSON_VALUE)
    @Operation(summary = "Stop a job, keeping the best point so far")
    @Parameter(
            name = "wait",
            in = ParameterIn.QUERY,
            description = "Seconds to wait for a running job to stop. Default 5.",
            schema = @Schema(type = "number", format = "double"))
    @ApiResponse(responseCode = "200", description = "The job has ended. One that had ended before is unchanged.")
    @ApiResponse(responseCode = "202", description = "The job has been told to stop.")
    DeferredResult<ResponseEntity<Job>> cancelJob(Caller caller, @PathVariable String id, HttpServletRequest request) {
        Duration wait = waitOf(request, WAIT_FOR_CANCEL);
        jobs.cancel(caller, id);
        return waiting.answer(
                caller,
                jobs.get(caller, id),
                wait,
                job -> ResponseEntity.status(job.state().hasEnded() ? 200 : 202).body(job));
    }

    @DeleteMapping("/v1/jobs/{id}")
    @Operation(summary = "Remove a job, stopping it if it runs")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void deleteJob(Caller caller, @PathVariable String id) {
        jobs.delete(caller, id);
    }

    private Duration waitOf(HttpServletRequest request, Duration otherwise) {
        Query query = new Query(request);
        Duration wait = waiting.asked(request, query).orElse(otherwise);
        query.refuseRest();
        return wait;
    }
}
