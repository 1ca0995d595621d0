package io.extremum.job.queue;

import java.util.concurrent.Semaphore;
import java.util.function.BooleanSupplier;

/**
 * One job's hold on memory: its share at first, and the whole limit once it needs that. Methods see only the whole limit,
 * so what they choose to do never depends on the share or on other jobs.
 */
final class MemoryLease implements AutoCloseable {
    private final long share;
    private final Semaphore wholeMemory;
    private boolean holdsWhole;

    MemoryLease(long share, Semaphore wholeMemory) {
        this.share = share;
        this.wholeMemory = wholeMemory;
    }

    /** Never waits, since a job that waits should hold no memory meanwhile. */
    void claim(long bytes) {
        if (bytes > share && !tryWhole()) {
            throw new Taken();
        }
    }

    private synchronized boolean tryWhole() {
        holdsWhole = holdsWhole || (!wholeMemory.hasQueuedThreads() && wholeMemory.tryAcquire());
        return holdsWhole;
    }

    /** Returns false if the job is stopped first. */
    synchronized boolean awaitWhole(BooleanSupplier stop) {
        holdsWhole = holdsWhole || Permits.acquire(wholeMemory, stop);
        return holdsWhole;
    }

    @Override
    public synchronized void close() {
        if (holdsWhole) {
            holdsWhole = false;
            wholeMemory.release();
        }
    }

    /** Another job holds the whole limit. */
    static final class Taken extends RuntimeException {
        private static final long serialVersionUID = 1;
    }
}
