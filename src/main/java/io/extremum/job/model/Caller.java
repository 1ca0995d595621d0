package io.extremum.job.model;

/**
 * Who is asking. Whatever is stored for a caller carries its {@code id} and is hidden from all others. A route gets the
 * caller by declaring a parameter of this type.
 */
public record Caller(String id) {
    /** Everybody, where the service has no keys. */
    public static final Caller ANONYMOUS = new Caller("anonymous");

    public static Caller ofKey(String name) {
        return new Caller("key:" + name);
    }

    public static Caller ofToken(String subject) {
        return new Caller("jwt:" + subject);
    }
}
