package io.extremum.job.model;

/** Where a job stands. */
public enum JobState {
    QUEUED,
    RUNNING,
    FINISHED,
    CANCELLED,
    /** The service could not produce a result. A problem without a solution is {@link #FINISHED}. */
    FAILED;

    public boolean hasEnded() {
        return this != QUEUED && this != RUNNING;
    }
}
