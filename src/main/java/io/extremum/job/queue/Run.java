package io.extremum.job.queue;

import io.extremum.job.model.Ending;
import io.extremum.job.model.History;
import io.extremum.job.model.HistoryLine;
import java.util.List;
import java.util.UUID;

/** One worker's attempt at one job. The solver only appends to memory; another thread carries the history to the store. */
final class Run {
    private final String id;
    private final String token = UUID.randomUUID().toString();
    private final JobQueue queue;
    private final int fullHistory;
    private History history;
    private int written;
    private boolean started;
    private volatile boolean cancelled;
    private volatile boolean lost;

    Run(String id, JobQueue queue, int fullHistory) {
        this.id = id;
        this.queue = queue;
        this.fullHistory = fullHistory;
        this.history = new History(fullHistory);
    }

    String id() {
        return id;
    }

    synchronized boolean start() {
        started = queue.start(id, token);
        return started;
    }

    /** Whether a client cancelled the job, deleted it, or another worker took it over. */
    boolean mustStop() {
        return cancelled || lost;
    }

    /** Looks up whether the run must stop. */
    synchronized void refresh() {
        if (started) {
            var job = queue.control(id).filter(control -> control.isRunBy(token));
            lost |= job.isEmpty();
            cancelled |= job.isPresent() && job.get().cancelRequested();
        }
    }

    /** An empty history, which replaces what was recorded before. */
    synchronized History newHistory() {
        history = new History(fullHistory);
        written = 0;
        return history;
    }

    synchronized void flush() {
        List<HistoryLine> lines = history.from(written);
        if (started && !lost && !lines.isEmpty()) {
            lost = !queue.record(id, token, written, lines);
            written += lines.size();
        }
    }

    /** Whether the ending was stored; if not, the job was deleted or is another worker's. */
    synchronized boolean finish(Ending ending) {
        history.close();
        return leave(queue.finish(id, token, ending, written, history.from(written)));
    }

    synchronized boolean handBack() {
        return leave(queue.handBack(id, token));
    }

    private boolean leave(boolean stillOwned) {
        started = false;
        if (!stillOwned) {
            queue.reportAlive(id, token);
        }
        return stillOwned;
    }
}
