package io.extremum.job.queue;

import com.github.kagkarlsson.scheduler.task.TaskInstance;
import io.extremum.job.model.Ending;
import io.extremum.job.model.HistoryLine;
import io.extremum.job.model.Input;
import io.extremum.job.model.JobState;
import io.extremum.job.model.LimitSettings;
import io.extremum.job.model.Refusal;
import io.extremum.job.store.Database;
import io.extremum.job.store.HistoryStore;
import io.extremum.job.store.InputStore;
import io.extremum.job.store.JobReader;
import io.extremum.job.store.JobWriter;
import io.extremum.job.store.JobWriter.Backlog;
import io.extremum.job.store.JobWriter.Control;
import io.extremum.job.store.JobWriter.NewJob;
import io.extremum.job.store.Signals;
import io.extremum.job.store.Signals.Signal;
import io.extremum.job.store.TaskTable;
import io.extremum.job.webhook.Webhooks;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.springframework.stereotype.Component;

/**
 * Every change in a job's state, each one transaction under the job's lock. A run writes only while the job carries its
 * token, so a worker that was taken for dead cannot overwrite its successor's work.
 */
@Component
public final class JobQueue {
    static final String TASK = "solve";
    private static final int FATAL_CRASHES = 2;

    private final Database database;
    private final JobWriter jobs;
    private final JobReader reader;
    private final InputStore inputs;
    private final HistoryStore histories;
    private final Signals signals;
    private final Webhooks webhooks;
    private final JobMetrics metrics;
    private final LimitSettings limits;
    private final TaskTable tasks;

    JobQueue(
            Database database,
            JobWriter jobs,
            JobReader reader,
            InputStore inputs,
            HistoryStore histories,
            Signals signals,
            Webhooks webhooks,
            JobMetrics metrics,
            LimitSettings limits) {
        this.database = database;
        this.jobs = jobs;
        this.reader = reader;
        this.inputs = inputs;
        this.histories = histories;
        this.signals = signals;
        this.webhooks = webhooks;
        this.metrics = metrics;
        this.limits = limits;
        this.tasks = new TaskTable(database, signals, "job_task", Signal.JOB_DUE);
    }

    /**
     * Stores and queues a job, unless its idempotency key is taken. Callers take turns: a job goes one turn behind its
     * owner's last, or behind the queue's head if the owner has none waiting.
     */
    public boolean add(NewJob job, Input input) {
        return database.inTransaction(() -> {
            Backlog backlog = jobs.backlog(job.owner());
            checkRoom(backlog.own(), limits.queuedFor(job.owner()), "you have");
            checkRoom(backlog.all(), limits.queue(), "the service has");
            long turn = Math.max(backlog.firstTurn(), backlog.ownLastTurn()) + 1;
            if (!jobs.insert(job, turn)) {
                return false;
            }
            inputs.insert(job.id(), input);
            tasks.add(new TaskInstance<Void>(TASK, job.id()), dueTime(turn));
            return true;
        });
    }

    /** The scheduler runs what is due in order of time, so a turn is written as a time long past. */
    static Instant dueTime(long turn) {
        return Instant.ofEpochMilli(turn);
    }

    private static void checkRoom(long queued, int limit, String who) {
        if (queued >= limit) {
            throw new Refusal(Refusal.Reason.BUSY, who + " " + queued + " jobs queued, and the limit is " + limit);
        }
    }

    /** Ends a queued job at once; a running one is ended by its worker, with the best point so far. */
    public void cancel(String id) {
        change(id, job -> !job.state().hasEnded(), job -> {
            if (job.state() == JobState.QUEUED) {
                tasks.withdraw(TASK, id);
                end(id, job, Ending.CANCELLED_UNRUN);
            } else {
                jobs.requestCancel(id);
                signals.send(id, Signal.STOP);
            }
        });
    }

    public void delete(String id) {
        change(id, job -> true, job -> {
            tasks.withdraw(TASK, id);
            jobs.delete(id);
            signals.send(id, Signal.STOP);
            signals.send(id, Signal.ENDED);
        });
    }

    /** Gives the job to a run, unless it has ended or must end now. A job found running has lost its worker. */
    boolean start(String id, String token) {
        return database.inTransaction(() -> {
            Control job = jobs.lock(id).orElse(null);
            if (job == null || job.state().hasEnded()) {
                return false;
            }
            int crashes = job.crashes() + (job.state() == JobState.RUNNING && !job.isRunBy(token) ? 1 : 0);
            if (job.cancelRequested() || crashes >= FATAL_CRASHES) {
                end(
                        id,
                        job,
                        job.cancelRequested()
                                ? Ending.CANCELLED_UNRUN
                                : Ending.failed(
                                        "the job's worker went down twice while running it, so it is not run again"));
                return false;
            }
            if (job.state() == JobState.RUNNING) {
                histories.clear(id);
                signals.send(id, Signal.STOP);
            }
            jobs.markRunning(id, token, crashes);
            signals.send(id, Signal.PROGRESSED);
            return true;
        });
    }

    /** Adds to the history; a write at position 0 starts it anew. */
    boolean record(String id, String token, int position, List<HistoryLine> lines) {
        return change(id, job -> job.isRunBy(token), job -> {
            write(id, position, lines);
            signals.send(id, Signal.PROGRESSED);
        });
    }

    /** Stores the ending with the rest of the history, if the job is still this run's. */
    boolean finish(String id, String token, Ending ending, int position, List<HistoryLine> lines) {
        return change(id, job -> job.isRunBy(token), job -> {
            write(id, position, lines);
            end(id, job, ending);
        });
    }

    /** Returns a job to the queue with no crash counted against it. */
    boolean handBack(String id, String token) {
        return change(id, job -> job.isRunBy(token), job -> {
            histories.clear(id);
            jobs.markQueued(id);
            signals.send(id, Signal.PROGRESSED);
        });
    }

    /** A run that lost its job but lives was only slow, so the crash that its successor counted is taken back. */
    void reportAlive(String id, String token) {
        change(id, job -> !token.equals(job.runner()), job -> jobs.forgiveCrash(id));
    }

    void announceDue() {
        database.inTransaction(() -> {
            signals.send(Signals.QUEUES, Signal.JOB_DUE);
            return true;
        });
    }

    Optional<Control> control(String id) {
        return jobs.lock(id);
    }

    TaskTable tasks() {
        return tasks;
    }

    private void write(String id, int position, List<HistoryLine> lines) {
        if (position == 0) {
            histories.clear(id);
        }
        histories.append(id, position, lines);
    }

    private void end(String id, Control job, Ending ending) {
        jobs.markEnded(id, ending);
        var ended = reader.summary(id);
        if (job.webhook() != null) {
            webhooks.schedule(job.webhook(), ended);
        }
        metrics.countOnCommit(ended, ending);
        signals.send(id, Signal.ENDED);
    }

    private boolean change(String id, Predicate<Control> applies, Consumer<Control> change) {
        return database.inTransaction(() -> {
            Optional<Control> job = jobs.lock(id).filter(applies);
            job.ifPresent(change);
            return job.isPresent();
        });
    }
}
