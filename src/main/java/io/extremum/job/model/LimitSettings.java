package io.extremum.job.model;

import static java.util.Objects.requireNonNullElse;

import io.extremum.problem.Limits;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.Assert;
import org.springframework.util.unit.DataSize;

/** The limits that an operator may set; those of size follow the heap where they are absent. */
@ConfigurationProperties(prefix = "extremum.limits", ignoreUnknownFields = false)
public record LimitSettings(
        @Nullable DataSize bodySize,
        @Nullable Integer variables,
        @Nullable Integer constraints,
        @Nullable Integer entries,
        @Nullable Integer terms,
        @Nullable DataSize memory,
        @DefaultValue("1h") Duration timeLimit,
        @DefaultValue("5m") Duration longestWait,
        @DefaultValue("1000") int history,
        @DefaultValue("20000") int queue,
        @Nullable Integer queuedPerCaller,
        @Nullable Integer requestsPerSecond,
        @Nullable Integer concurrentRequests) {

    private static final int QUEUED_PER_NAMED_CALLER = 2000;
    private static final int CONCURRENT_OF_NAMED_CALLER = 64;
    private static final int RATE_OF_NAMED_CALLER = 2000;

    public LimitSettings {
        Assert.isTrue(
                bodySize == null || bodySize.toBytes() <= 1_000_000_000,
                "extremum.limits.body-size must be at most 950MB, which is what the store can hold");
        Assert.isTrue(history >= 2, "extremum.limits.history must be at least 2");
        Assert.isTrue(timeLimit.toMillis() > 0, "extremum.limits.time-limit must be positive");
        Assert.isTrue(
                requestsPerSecond == null || requestsPerSecond >= 0,
                "extremum.limits.requests-per-second must not be negative");
    }

    public Limits ofProblems() {
        Limits byHeap = Limits.forHeap(Runtime.getRuntime().maxMemory());
        return new Limits(
                bodySize == null ? byHeap.bodyBytes() : (int) bodySize.toBytes(),
                requireNonNullElse(variables, byHeap.variables()),
                requireNonNullElse(constraints, byHeap.constraints()),
                requireNonNullElse(entries, byHeap.entries()),
                requireNonNullElse(terms, byHeap.terms()),
                memory == null ? byHeap.memoryBytes() : memory.toBytes());
    }

    /** The anonymous caller shares the service with nobody, so by default it may fill the queue. */
    public int queuedFor(Caller caller) {
        return requireNonNullElse(queuedPerCaller, caller.equals(Caller.ANONYMOUS) ? queue : QUEUED_PER_NAMED_CALLER);
    }

    /** Requests a second; 0 is no limit. */
    public int rateFor(Caller caller) {
        return requireNonNullElse(requestsPerSecond, caller.equals(Caller.ANONYMOUS) ? 0 : RATE_OF_NAMED_CALLER);
    }

    /** Requests that hold a server thread at once; one that waits for a job holds none. */
    public int concurrencyFor(Caller caller) {
        return requireNonNullElse(
                concurrentRequests, caller.equals(Caller.ANONYMOUS) ? Integer.MAX_VALUE : CONCURRENT_OF_NAMED_CALLER);
    }
}
