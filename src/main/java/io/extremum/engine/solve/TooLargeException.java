package io.extremum.engine.solve;

/** A step would need more memory than the run may use. Thrown before that memory is taken. */
public final class TooLargeException extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final int MEBIBYTE = 1 << 20;

    public TooLargeException(String what, long neededBytes, long allowedBytes) {
        super("the problem is too large: %s needs about %d MiB, and a job may use %d MiB"
                .formatted(what, neededBytes / MEBIBYTE, allowedBytes / MEBIBYTE));
    }
}
