package io.extremum.job.queue;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.exceptions.ExecutionException;
import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.ExecutionComplete;
import com.github.kagkarlsson.scheduler.task.ExecutionOperations;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import io.extremum.job.model.Ending;
import io.extremum.job.model.JobState;
import io.extremum.job.model.LimitSettings;
import io.extremum.job.model.ServiceSettings;
import io.extremum.job.model.Threads;
import io.extremum.job.store.Database;
import io.extremum.job.store.InputStore;
import io.extremum.job.store.Signals;
import io.extremum.job.store.Signals.Signal;
import io.extremum.problem.json.Json;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Duration;
import java.time.Instant;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.MDC;
import org.springframework.context.SmartLifecycle;
import org.springframework.stereotype.Component;

/** This replica's solver threads. They ride out an outage of the database, and hand their jobs back at shutdown. */
@Component
final class Workers implements SmartLifecycle {
    private static final Logger LOG = LoggerFactory.getLogger(Workers.class);
    private static final Duration FLUSH_EVERY = Duration.ofMillis(200);
    private static final Duration RETRY_AFTER = Duration.ofMillis(500);

    private final JobQueue queue;
    private final InputStore inputs;
    private final Signals signals;
    private final Solver solver;
    private final ServiceSettings settings;
    private final LimitSettings limits;
    private final Set<Run> runs = ConcurrentHashMap.newKeySet();
    private final ScheduledExecutorService scribe = Executors.newScheduledThreadPool(2, Threads.named("history"));

    /** Jobs that have lost a worker run one at a time, so that a job beside a fatal one is not blamed twice. */
    private final Semaphore suspects = new Semaphore(1, true);

    private @Nullable Scheduler scheduler;
    private volatile boolean stopping;

    Workers(
            JobQueue queue,
            InputStore inputs,
            Signals signals,
            Solver solver,
            ServiceSettings settings,
            LimitSettings limits,
            MeterRegistry meters) {
        this.queue = queue;
        this.inputs = inputs;
        this.signals = signals;
        this.solver = solver;
        this.settings = settings;
        this.limits = limits;
        Gauge.builder("extremum.workers.busy", runs::size)
                .description("Jobs that this replica is running")
                .register(meters);
    }

    @Override
    @SuppressWarnings("FutureReturnValueIgnored")
    public void start() {
        if (!settings.runsJobs()) {
            return;
        }
        Task<Void> task = Tasks.custom(JobQueue.TASK, Void.class)
                .onDeadExecution(this::keepTurn)
                .onFailure((failed, operations) ->
                        operations.reschedule(failed, Instant.now().plus(settings.heartbeat())))
                .execute((instance, context) -> execute(instance.getId()));
        scribe.scheduleWithFixedDelay(
                () -> runs.forEach(run -> quietly(run::flush)), 0, FLUSH_EVERY.toMillis(), TimeUnit.MILLISECONDS);
        // Backs up a stop signal that came while the database could not be asked.
        scribe.scheduleWithFixedDelay(
                () -> runs.forEach(run -> quietly(run::refresh)),
                0,
                settings.heartbeat().toMillis(),
                TimeUnit.MILLISECONDS);
        scheduler = queue.tasks().start(task, settings.workers(), settings.heartbeat(), settings.heartbeat());
    }

    private void keepTurn(ExecutionComplete execution, ExecutionOperations<Void> operations) {
        long turn = queue.control(execution.getExecution().getId())
                .map(job -> job.turn())
                .orElse(0L);
        operations.reschedule(execution, JobQueue.dueTime(turn));
        queue.announceDue();
    }

    private CompletionHandler<Void> execute(String id) {
        Run run = new Run(id, queue, limits.history());
        try (var logged = MDC.putCloseable("jobId", id);
                var listening = signals.subscribe(id, signal -> {
                    if (signal == Signal.STOP) {
                        scribe.execute(() -> quietly(run::refresh));
                    }
                })) {
            boolean suspect = patiently(() -> queue.control(id))
                    .filter(job -> job.state() == JobState.RUNNING)
                    .isPresent();
            if (stopping || (suspect && !Permits.acquire(suspects, () -> stopping))) {
                return this::keepTurn;
            }
            try {
                return patiently(run::start) ? runStarted(run) : new CompletionHandler.OnCompleteRemove<>();
            } finally {
                suspects.release(suspect ? 1 : 0);
            }
        }
    }

    private CompletionHandler<Void> runStarted(Run run) {
        runs.add(run);
        try {
            Ending ending =
                    solver.solve(run, () -> patiently(() -> inputs.find(run.id())), () -> stopping || run.mustStop());
            if (stopping && !run.mustStop()) {
                LOG.info("Handing the job back");
                return run.handBack() ? this::keepTurn : this::removeIfStillHeld;
            }
            if (!patiently(() -> run.finish(ending))) {
                LOG.info("The job was deleted or taken over, so this run's result is dropped");
                return this::removeIfStillHeld;
            }
            LOG.info(
                    "Job {}: {}",
                    Json.name(ending.state()),
                    ending.status() == null ? "no result" : Json.name(ending.status()));
            return new CompletionHandler.OnCompleteRemove<>();
        } finally {
            runs.remove(run);
        }
    }

    /** The task of a deleted job is still this worker's; that of a job taken over has a newer version, and stays. */
    private void removeIfStillHeld(ExecutionComplete execution, ExecutionOperations<Void> operations) {
        try {
            operations.remove();
        } catch (ExecutionException takenOver) {
            LOG.debug("The task is another worker's", takenOver);
        }
    }

    /** Repeats a step until the database is back. */
    private <T> T patiently(Supplier<T> step) {
        while (true) {
            try {
                return step.get();
            } catch (RuntimeException failure) {
                if (stopping || !Database.isOutage(failure)) {
                    throw failure;
                }
                LOG.warn("The database is unavailable; trying again");
                LockSupport.parkNanos(RETRY_AFTER.toNanos());
            }
        }
    }

    /** For a step that comes round again by itself. */
    private static void quietly(Runnable step) {
        try {
            step.run();
        } catch (RuntimeException | OutOfMemoryError failure) {
            if (!Database.isOutage(failure)) {
                LOG.error("Could not update a running job", failure);
            }
        }
    }

    @Override
    public void stop() {
        stopping = true;
        if (scheduler != null) {
            scheduler.stop();
        }
        scribe.shutdown();
        scheduler = null;
    }

    @Override
    public boolean isRunning() {
        return scheduler != null;
    }

    @Override
    public boolean isPauseable() {
        return false;
    }
}
