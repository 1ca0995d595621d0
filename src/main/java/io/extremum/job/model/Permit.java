package io.extremum.job.model;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** A semaphore's permit, held for the length of a try block. */
public final class Permit implements AutoCloseable {
    private final Semaphore from;

    private Permit(Semaphore from) {
        this.from = from;
    }

    /** Refuses the request as busy, with the given message, if no permit comes free in time. */
    public static Permit take(Semaphore from, Duration longestWait, String busy) {
        try {
            if (from.tryAcquire(longestWait.toNanos(), TimeUnit.NANOSECONDS)) {
                return new Permit(from);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        throw new Refusal(Refusal.Reason.BUSY, busy);
    }

    @Override
    public void close() {
        from.release();
    }
}
