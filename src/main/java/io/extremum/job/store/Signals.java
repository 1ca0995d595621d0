package io.extremum.job.store;

import io.extremum.job.model.Threads;
import jakarta.annotation.PostConstruct;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.postgresql.PGConnection;
import org.postgresql.PGNotification;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/**
 * Wakes whoever waits for a change in the store: in this process directly, in other replicas by PostgreSQL's NOTIFY. A
 * signal is only a hint to look again. After a lost connection everybody gets every signal, so none is missed.
 */
@Component
public final class Signals implements AutoCloseable {
    /** The subject of signals about a queue; any other subject is a job's id. */
    public static final String QUEUES = "queues";

    private static final Logger LOG = LoggerFactory.getLogger(Signals.class);
    private static final String CHANNEL = "extremum";
    private static final int QUIET_MILLIS = 2000;

    public enum Signal {
        JOB_DUE,
        WEBHOOK_DUE,
        PROGRESSED,
        /** The job's runner may have to stop. */
        STOP,
        ENDED
    }

    /** Ends a subscription. */
    public interface Subscription extends AutoCloseable {
        @Override
        void close();
    }

    private final Database database;
    private final String replica = UUID.randomUUID().toString();
    private final Map<String, Set<Consumer<Signal>>> listeners = new ConcurrentHashMap<>();
    private volatile boolean closed;

    public Signals(Database database) {
        this.database = database;
    }

    /** The listener runs on the sender's thread, so it must be quick and must not use the store. */
    public Subscription subscribe(String subject, Consumer<Signal> listener) {
        listeners.compute(subject, (key, known) -> {
            Set<Consumer<Signal>> all = known == null ? ConcurrentHashMap.newKeySet() : known;
            all.add(listener);
            return all;
        });
        return () -> listeners.computeIfPresent(subject, (key, all) -> {
            all.remove(listener);
            return all.isEmpty() ? null : all;
        });
    }

    /** Sends when, and if, the current transaction commits. */
    public void send(String subject, Signal signal) {
        if (database.isShared()) {
            database.sql("select pg_notify(?, ?)")
                    .params(CHANNEL, replica + " " + signal + " " + subject)
                    .query(row -> {});
        }
        TransactionSynchronizationManager.registerSynchronization(new TransactionSynchronization() {
            @Override
            public void afterCompletion(int status) {
                // A commit whose answer was lost may have gone through.
                if (status != STATUS_ROLLED_BACK) {
                    deliver(subject, signal);
                }
            }
        });
    }

    private void deliver(String subject, Signal signal) {
        listeners.getOrDefault(subject, Set.of()).forEach(listener -> listener.accept(signal));
    }

    @PostConstruct
    void start() {
        if (database.isShared()) {
            Threads.named("signals").newThread(this::listenUntilClosed).start();
        }
    }

    private void listenUntilClosed() {
        boolean connected = true;
        while (!closed) {
            try (Connection connection = database.openOwnConnection();
                    Statement statement = connection.createStatement()) {
                statement.execute("listen " + CHANNEL);
                connected = true;
                listeners
                        .keySet()
                        .forEach(subject -> Arrays.stream(Signal.values()).forEach(signal -> deliver(subject, signal)));
                relay(connection);
            } catch (SQLException | RuntimeException lost) {
                if (connected && !closed) {
                    LOG.warn("Lost the database's notifications, and will reconnect: {}", lost.toString());
                }
                connected = false;
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(500));
            }
        }
    }

    private void relay(Connection connection) throws SQLException {
        while (!closed) {
            PGNotification[] batch = connection.unwrap(PGConnection.class).getNotifications(QUIET_MILLIS);
            if (batch.length == 0 && !connection.isValid(5)) {
                throw new SQLException("the connection no longer answers");
            }
            for (PGNotification notification : batch) {
                String[] words = notification.getParameter().split(" ", 3);
                if (!words[0].equals(replica)) {
                    deliver(words[2], Signal.valueOf(words[1]));
                }
            }
        }
    }

    @Override
    public void close() {
        closed = true;
    }
}
