package io.extremum.engine.solve;

import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Shares numbered pieces of work between the calling thread and idle threads of the common pool. The caller never waits
 * for a helper that has not begun, so a busy machine only costs the speed-up. Which worker takes which piece varies:
 * for a repeatable result, let each piece write to a place of its own.
 */
public final class Parallel {
    private static final int SPINS_BEFORE_PARKING = 20_000;
    private static final long PARK_NANOS = 20_000;

    /** One piece of work. No two pieces with the same {@code worker} run at once, so it can index scratch space. */
    @FunctionalInterface
    public interface Piece {
        void run(int worker, int index);
    }

    private final int count;
    private final Piece piece;
    private final AtomicInteger taken = new AtomicInteger();
    private final AtomicInteger done = new AtomicInteger();
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

    private Parallel(int count, Piece piece) {
        this.count = count;
        this.piece = piece;
    }

    /** The bound on {@code worker}. */
    public static int workers() {
        return ForkJoinPool.getCommonPoolParallelism() + 1;
    }

    /** Runs pieces 0 to {@code count - 1}, begun in that order, and rethrows the first failure. */
    public static void forEach(int count, Piece piece) {
        Parallel work = new Parallel(count, piece);
        for (int helper = 1; helper < Math.min(count, workers()); helper++) {
            int worker = helper;
            ForkJoinPool.commonPool().execute(() -> work.drain(worker));
        }
        work.drain(0);
        work.awaitHelpers();
    }

    private void drain(int worker) {
        for (int index = taken.getAndIncrement(); index < count; index = taken.getAndIncrement()) {
            try {
                if (failure.get() == null) {
                    piece.run(worker, index);
                }
            } catch (RuntimeException | Error thrown) {
                failure.compareAndSet(null, thrown);
            } finally {
                done.incrementAndGet();
            }
        }
    }

    private void awaitHelpers() {
        for (long spins = 0; done.get() < count; spins++) {
            if (spins < SPINS_BEFORE_PARKING) {
                Thread.onSpinWait();
            } else {
                LockSupport.parkNanos(PARK_NANOS);
            }
        }
        Throwable thrown = failure.get();
        if (thrown instanceof Error error) {
            throw error;
        }
        if (thrown instanceof RuntimeException exception) {
            throw exception;
        }
    }
}
