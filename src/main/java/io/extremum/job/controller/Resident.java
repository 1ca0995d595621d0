package io.extremum.job.controller;

import io.extremum.job.controller.ControllerStore.Version;
import io.extremum.job.model.Caller;
import io.extremum.job.model.Permit;
import io.extremum.job.model.Refusal;
import io.extremum.problem.Resumable;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;
import java.util.concurrent.Semaphore;
import java.util.function.Function;

/** A controller in this replica's memory. Requests take turns at it; the {@link Keeper} alone compares it with its row. */
final class Resident<C extends Resumable> {
    /** More requests than this in line are not a control loop, and each holds a server thread. */
    private static final int LONGEST_LINE = 16;

    private static final String BUSY =
            "the controller is busy with other requests; send a step once the last is answered";

    /** What the keeper is about to store. */
    record Snapshot(Version version, long changeCount, boolean hasNewChanges) {}

    final String id;
    final Caller owner;
    final C controller;
    final long bytes;

    private final Semaphore turn = new Semaphore(1, true);
    private volatile Instant usedAt;
    private Version stored;
    private long storedChangeCount;

    Resident(String id, Caller owner, C controller, Version stored) {
        this.id = id;
        this.owner = owner;
        this.controller = controller;
        this.stored = stored;
        bytes = controller.bytes();
        usedAt = stored.usedAt();
    }

    <T> T inTurn(Duration longestWait, Function<C, T> work) {
        if (turn.getQueueLength() >= LONGEST_LINE) {
            throw new Refusal(Refusal.Reason.BUSY, BUSY);
        }
        try (Permit held = Permit.take(turn, longestWait, BUSY)) {
            return work.apply(controller);
        }
    }

    /** A request that has the turn prepares the controller itself if it needs to. */
    void prepareUnlessBusy() {
        if (turn.tryAcquire()) {
            try {
                controller.prepare();
            } finally {
                turn.release();
            }
        }
    }

    void markUsed() {
        usedAt = Instant.now();
    }

    boolean isUnsaved() {
        return !usedAt.equals(stored.usedAt()) || controller.changeCount() != storedChangeCount;
    }

    /** Whether another replica has changed the row in a way that nothing here replaces. */
    boolean isBehind(Version row) {
        boolean hasOtherChanges =
                !row.revision().equals(stored.revision()) && controller.changeCount() == storedChangeCount;
        return hasOtherChanges || (row.clock() != stored.clock() && !isUnsaved());
    }

    Snapshot snapshot() {
        long changeCount = controller.changeCount();
        boolean hasNewChanges = changeCount != storedChangeCount;
        String revision = hasNewChanges ? UUID.randomUUID().toString() : stored.revision();
        // The use is read before the clock, so that a step between the two leaves the controller unsaved.
        Instant used = usedAt;
        return new Snapshot(new Version(revision, controller.clock(), used), changeCount, hasNewChanges);
    }

    void markSaved(Snapshot snapshot) {
        stored = snapshot.version();
        storedChangeCount = snapshot.changeCount();
    }
}
