package io.extremum.job.model;

import io.extremum.engine.input.Suggestions;

/** A well-formed request that is not served. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    public enum Reason {
        UNAUTHENTICATED,
        FORBIDDEN,
        NOT_FOUND,
        CONFLICT,
        BUSY,
        UNAVAILABLE
    }

    private final Reason reason;

    public Refusal(Reason reason, String message) {
        super(message, null, false, false);
        this.reason = reason;
    }

    public static Refusal noJob(String id) {
        return new Refusal(Reason.NOT_FOUND, "there is no job " + Suggestions.quote(id));
    }

    public Reason reason() {
        return reason;
    }
}
