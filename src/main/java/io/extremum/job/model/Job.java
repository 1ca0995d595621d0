package io.extremum.job.model;

import com.fasterxml.jackson.annotation.JsonRawValue;
import io.extremum.engine.solve.Status;
import io.extremum.problem.ResultBody;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A job as a client reads it. The result stays the JSON that its worker wrote. */
public record Job(
        @Schema(description = "The job's identifier.") String id,
        @Schema(description = "The kind of problem.") String kind,

        @Schema(description = "Where the job stands. `failed` means that the service could produce no result.")
        JobState state,

        @Schema(description = "The result's status, once there is a result.") @Nullable
        Status status,

        @Schema(description = "When the job was taken.") Instant submittedAt,

        @Schema(description = "When its latest run began.") @Nullable
        Instant startedAt,

        @Schema(description = "When it ended.") @Nullable Instant finishedAt,

        @Schema(description = "Why the job failed.") @Nullable
        String error,

        @Schema(
                description = "The result; each kind adds its own fields. Absent in lists.",
                implementation = ResultBody.class)
        @JsonRawValue
        @Nullable
        String result,

        @Schema(description = "The convergence history so far. Absent in lists.") @Nullable
        List<HistoryLine> history) {

    public Job withHistory(@Nullable List<HistoryLine> lines) {
        return new Job(id, kind, state, status, submittedAt, startedAt, finishedAt, error, result, lines);
    }
}
