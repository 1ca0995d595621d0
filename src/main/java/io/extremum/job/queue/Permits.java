package io.extremum.job.queue;

import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** Waiting for a permit in a way that a cancel or a shutdown ends. */
final class Permits {
    private static final int GLANCE_MILLIS = 100;

    private Permits() {}

    /** Whether the permit was got. */
    static boolean acquire(Semaphore permits, BooleanSupplier stop) {
        try {
            while (!stop.getAsBoolean()) {
                if (permits.tryAcquire(GLANCE_MILLIS, TimeUnit.MILLISECONDS)) {
                    return true;
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return false;
    }
}
