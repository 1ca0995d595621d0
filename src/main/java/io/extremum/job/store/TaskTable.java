package io.extremum.job.store;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.SchedulerBuilder;
import com.github.kagkarlsson.scheduler.SchedulerClient;
import com.github.kagkarlsson.scheduler.SchedulerName;
import com.github.kagkarlsson.scheduler.serializer.Serializer;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.TaskInstance;
import io.extremum.job.store.Signals.Signal;
import io.extremum.problem.json.Json;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.datasource.TransactionAwareDataSourceProxy;

/** One of db-scheduler's tables. A task is added in the caller's transaction, and wakes the schedulers at its commit. */
public final class TaskTable {
    private static final int MISSED_HEARTBEATS = 4;
    private static final Duration SHUTDOWN_WAIT = Duration.ofSeconds(8);

    private static final Serializer AS_JSON = new Serializer() {
        @Override
        public byte @Nullable [] serialize(@Nullable Object data) {
            return data == null ? null : Json.write(data);
        }

        @Override
        public <T> @Nullable T deserialize(Class<T> type, byte @Nullable [] json) {
            return json == null ? null : Json.readLeniently(json, type, "");
        }
    };

    private final Database database;
    private final Signals signals;
    private final String table;
    private final Signal due;
    private final SchedulerClient client;

    public TaskTable(Database database, Signals signals, String table, Signal due) {
        this.database = database;
        this.signals = signals;
        this.table = table;
        this.due = due;
        this.client = SchedulerClient.Builder.create(new TransactionAwareDataSourceProxy(database.dataSource()))
                .tableName(table)
                .serializer(AS_JSON)
                .jdbcCustomization(database.schedulerDialect())
                .build();
    }

    public void add(TaskInstance<?> task, Instant time) {
        client.scheduleIfNotExists(task, time);
        signals.send(Signals.QUEUES, due);
    }

    /** Removes a task unless a worker has it. */
    public void withdraw(String taskName, String id) {
        database.sql("delete from " + table + " where task_name = ? and task_instance = ? and not picked")
                .params(taskName, id)
                .update();
    }

    /** Starts a scheduler on this table. Polling only backs the signals up, and finds the retries that have come due. */
    public Scheduler start(Task<?> task, int threads, Duration heartbeat, Duration polling) {
        if (!database.isShared()) {
            // No other process can hold a task, so those of the last one need not wait to be found dead.
            database.sql(
                            "update " + table
                                    + " set picked = false, picked_by = null, last_heartbeat = null, version = version + 1 where picked")
                    .update();
        }
        SchedulerBuilder builder = Scheduler.create(database.dataSource(), task)
                .tableName(table)
                .serializer(AS_JSON)
                .jdbcCustomization(database.schedulerDialect())
                .schedulerName(new SchedulerName.Fixed(System.getenv().getOrDefault("HOSTNAME", "process") + "-"
                        + ProcessHandle.current().pid()))
                .threads(threads)
                .pollingInterval(polling)
                .heartbeatInterval(heartbeat)
                .missedHeartbeatsLimit(MISSED_HEARTBEATS)
                .shutdownMaxWait(SHUTDOWN_WAIT);
        // Fetching locks a task only when a thread is free for it, so a busy replica holds none back from an idle one.
        Scheduler scheduler = builder.pollUsingFetch(1, 3).build();
        signals.subscribe(Signals.QUEUES, signal -> {
            if (signal == due) {
                scheduler.triggerCheckForDueExecutions();
            }
        });
        scheduler.start();
        return scheduler;
    }
}
