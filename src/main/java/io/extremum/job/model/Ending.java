package io.extremum.job.model;

import io.extremum.engine.solve.Status;
import io.extremum.problem.ResultBody;
import io.extremum.problem.json.Json;
import org.jspecify.annotations.Nullable;

/** How a job ended; {@code result} is JSON. */
public record Ending(
        JobState state,
        @Nullable Status status,
        @Nullable String result,
        @Nullable String error,
        double solveSeconds) {
    public static final Ending CANCELLED_UNRUN = new Ending(JobState.CANCELLED, null, null, null, 0);

    public static Ending of(JobState state, ResultBody result) {
        return new Ending(
                state, result.status(), Json.mapper().writeValueAsString(result), null, result.solveSeconds());
    }

    public static Ending failed(String error) {
        // PostgreSQL's text cannot hold a NUL, and the message may quote the request.
        return new Ending(JobState.FAILED, null, null, error.replace('\0', ' '), 0);
    }
}
