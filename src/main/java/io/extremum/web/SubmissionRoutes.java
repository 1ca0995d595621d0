package io.extremum.web;

import io.extremum.engine.input.InvalidInputException;
import io.extremum.engine.input.Suggestions;
import io.extremum.job.DirectSolves;
import io.extremum.job.Jobs;
import io.extremum.job.model.Caller;
import io.extremum.job.model.Job;
import io.extremum.job.model.Refusal;
import io.extremum.problem.Kinds;
import io.extremum.problem.Prepared;
import io.extremum.web.http.Bodies;
import io.extremum.web.http.Query;
import io.extremum.web.http.Validation;
import io.swagger.v3.oas.annotations.Hidden;
import jakarta.servlet.http.HttpServletRequest;
import java.net.URI;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.context.request.async.DeferredResult;

/** The three routes that take a problem. The OpenAPI document shows them once for each kind, with that kind's types. */
@Hidden
@ApiRoutes
final class SubmissionRoutes {
    private final Kinds kinds;
    private final Bodies bodies;
    private final Jobs jobs;
    private final DirectSolves direct;
    private final Waiting waiting;

    SubmissionRoutes(Kinds kinds, Bodies bodies, Jobs jobs, DirectSolves direct, Waiting waiting) {
        this.kinds = kinds;
        this.bodies = bodies;
        this.jobs = jobs;
        this.direct = direct;
        this.waiting = waiting;
    }

    @PostMapping("/v1/jobs/{kind}")
    DeferredResult<ResponseEntity<Job>> submit(Caller caller, @PathVariable String kind, HttpServletRequest request) {
        Query query = new Query(request);
        Optional<Duration> wait = waiting.asked(request, query);
        String webhook = query.take("webhook", String.class).orElse(null);
        String key = idempotencyKey(request);
        Job job = bodies.read(
                request, known(kind), query.rest(), submission -> jobs.submit(caller, submission, key, webhook));
        URI location = URI.create(request.getContextPath() + "/v1/jobs/" + job.id());
        return waiting.answer(
                caller,
                job,
                wait.orElse(Duration.ZERO),
                latest -> ResponseEntity.status(
                                wait.isPresent() && latest.state().hasEnded() ? 200 : 202)
                        .location(location)
                        .contentType(MediaType.APPLICATION_JSON)
                        .body(latest));
    }

    @PostMapping(path = "/v1/solve/{kind}", produces = MediaType.APPLICATION_JSON_VALUE)
    Job solve(Caller caller, @PathVariable String kind, HttpServletRequest request) {
        return bodies.read(
                request, known(kind), options(request).rest(), submission -> direct.solve(caller, submission));
    }

    @PostMapping(path = "/v1/validate/{kind}", produces = MediaType.APPLICATION_JSON_VALUE)
    Validation validate(Caller caller, @PathVariable String kind, HttpServletRequest request) {
        String name = known(kind);
        Prepared<?> checked = bodies.read(
                request,
                name,
                options(request).rest(),
                submission -> jobs.prepare(caller, submission).prepared());
        return new Validation(name, new TreeMap<>(checked.sizes()), checked.warnings());
    }

    /** A wait is taken and has no effect, so that a client can switch routes and keep its query. */
    private Query options(HttpServletRequest request) {
        Query query = new Query(request);
        waiting.asked(request, query);
        return query;
    }

    private String known(String kind) {
        return kinds.find(kind.toLowerCase(Locale.ROOT))
                .orElseThrow(() -> new Refusal(
                        Refusal.Reason.NOT_FOUND,
                        "there is no kind " + Suggestions.quote(kind) + " among " + String.join(", ", kinds.names())
                                + Suggestions.didYouMean(kind, kinds.names())))
                .name();
    }

    private static @Nullable String idempotencyKey(HttpServletRequest request) {
        String key = request.getHeader("Idempotency-Key");
        if (key != null && !key.matches("[ -~]{1,255}")) {
            throw InvalidInputException.at("", "an Idempotency-Key has 1 to 255 printable ASCII characters");
        }
        return key;
    }
}
