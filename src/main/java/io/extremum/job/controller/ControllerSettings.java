package io.extremum.job.controller;

import static java.util.Objects.requireNonNullElse;

import io.extremum.job.model.Caller;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.Assert;
import org.springframework.util.unit.DataSize;

/** The limits of controllers; docs/operations.md explains each. */
@ConfigurationProperties(prefix = "extremum.controllers", ignoreUnknownFields = false)
public record ControllerSettings(
        @DefaultValue("256") int count,
        @Nullable Integer perCaller,
        @DefaultValue("1h") Duration idle,
        @DefaultValue("10s") Duration timeLimit,
        @Nullable DataSize memory) {

    private static final int OF_NAMED_CALLER = 32;

    public ControllerSettings {
        Assert.isTrue(count >= 0, "extremum.controllers.count must not be negative");
        Assert.isTrue(perCaller == null || perCaller >= 0, "extremum.controllers.per-caller must not be negative");
        Assert.isTrue(idle.toMillis() > 0, "extremum.controllers.idle must be positive");
        Assert.isTrue(timeLimit.toMillis() > 0, "extremum.controllers.time-limit must be positive");
    }

    /** The anonymous caller shares the service with nobody, so by default it may have them all. */
    int countFor(Caller caller) {
        return requireNonNullElse(perCaller, caller.equals(Caller.ANONYMOUS) ? count : OF_NAMED_CALLER);
    }

    /** For all that are in a replica's memory. */
    long bytesOfAll() {
        return memory == null ? Runtime.getRuntime().maxMemory() / 8 : memory.toBytes();
    }

    public long bytesOfOne() {
        return bytesOfAll() / 4;
    }
}
