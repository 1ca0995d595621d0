package io.extremum.job.controller;

import io.extremum.job.controller.ControllerStore.Version;
import io.extremum.job.controller.Resident.Snapshot;
import io.extremum.job.model.Threads;
import io.extremum.problem.Resumable;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps the controllers in memory and their rows alike, on a thread of its own, so that no step waits for the database.
 * It stores what steps have changed, drops what another replica has changed or deleted, and deletes what is idle.
 */
final class Keeper<C extends Resumable> implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Keeper.class);
    private static final long TICK_MILLIS = 50;
    private static final long TICKS_PER_ROUND = 20;

    private final ControllerStore store;
    private final Map<String, Resident<C>> residents;
    private final Duration idle;
    private final ScheduledExecutorService timer =
            Executors.newSingleThreadScheduledExecutor(Threads.named("controllers"));
    private volatile boolean isUrgent;
    private long ticks;
    private boolean isFailing;

    Keeper(ControllerStore store, Map<String, Resident<C>> residents, Duration idle) {
        this.store = store;
        this.residents = residents;
        this.idle = idle;
    }

    @SuppressWarnings("FutureReturnValueIgnored")
    void start() {
        timer.scheduleWithFixedDelay(this::tick, TICK_MILLIS, TICK_MILLIS, TimeUnit.MILLISECONDS);
    }

    /** Asks for a round at the next tick, since a restart would lose something that matters. */
    void hurry() {
        isUrgent = true;
    }

    private void tick() {
        if (++ticks % TICKS_PER_ROUND == 0 || (isUrgent && !isFailing)) {
            isUrgent = false;
            round();
        }
    }

    synchronized void round() {
        try {
            // Taken before the rows, so that each has a row unless that was deleted. All replicas write in one order.
            List<Resident<C>> present = residents.values().stream()
                    .sorted(Comparator.comparing(resident -> resident.id))
                    .toList();
            Map<String, Version> rows = store.versions();
            Map<Resident<C>, Snapshot> unsaved = new LinkedHashMap<>();
            for (Resident<C> resident : present) {
                Version row = rows.get(resident.id);
                if (row != null && resident.isUnsaved()) {
                    unsaved.put(resident, resident.snapshot());
                }
                if (row == null || resident.isBehind(row)) {
                    residents.remove(resident.id, resident);
                }
            }
            save(unsaved);
            expire(rows, unsaved.keySet());
            isFailing = false;
        } catch (RuntimeException failure) {
            if (!isFailing) {
                LOG.warn("Could not store the controllers, which go on from memory: {}", failure.toString());
            }
            isFailing = true;
        }
    }

    private void save(Map<Resident<C>, Snapshot> unsaved) {
        if (unsaved.isEmpty()) {
            return;
        }
        store.together(() -> unsaved.forEach((resident, snapshot) -> {
            Version version = snapshot.version();
            store.saveUse(resident.id, version.clock(), version.usedAt());
            if (snapshot.hasNewChanges()) {
                store.saveChanges(resident.id, version.revision(), resident.controller.changes());
            }
        }));
        unsaved.forEach(Resident::markSaved);
    }

    private void expire(Map<String, Version> rows, Set<Resident<C>> justSaved) {
        Instant limit = Instant.now().minus(idle);
        Set<String> expired = new HashSet<>();
        rows.forEach((id, row) -> {
            if (row.usedAt().isBefore(limit)) {
                expired.add(id);
            }
        });
        justSaved.forEach(resident -> expired.remove(resident.id));
        if (!expired.isEmpty()) {
            store.deleteUnusedSince(limit);
            residents.keySet().removeAll(expired);
            LOG.info("{} controllers expired", expired.size());
        }
    }

    @Override
    public void close() {
        timer.shutdown();
        if (!residents.isEmpty()) {
            round();
        }
    }
}
