package io.extremum.format;

/** Compressed content expands to more bytes than the caller allows. */
public final class ExpansionLimitException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public ExpansionLimitException(long limit) {
        super("the content expands to more than the limit of " + limit + " bytes");
    }
}
