package io.extremum.job;

import io.extremum.job.model.Threads;
import io.extremum.job.store.Database;
import io.extremum.job.store.Signals;
import io.extremum.job.store.Signals.Signal;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Service;

/** Lets clients follow a job. Between changes a watcher holds no thread, and it never runs on a solver's. */
@Service
public final class Watches {
    private static final Duration KEEP_ALIVE = Duration.ofSeconds(15);

    /** One client. Its methods are never called at the same time. */
    public interface Watcher {
        /**
         * Reads the job again and tells the client what is new.
         *
         * @param last whether the time is up or the replica is stopping, so that this look must end the watch
         * @return whether the watch is over
         */
        boolean look(boolean last);

        /** Ends the watch after {@link #look} threw. */
        void fail(Throwable failure);
    }

    private final Signals signals;
    private final Set<Watch> open = ConcurrentHashMap.newKeySet();
    private final ScheduledThreadPoolExecutor timer = new ScheduledThreadPoolExecutor(1, Threads.named("watch-timer"));

    // A stream's write can block on a slow client, so streams have threads apart from those of plain waits.
    private final Executor waits = pool("wait", 4);
    private final Executor streams = pool("events", 64);
    private volatile boolean stopping;

    Watches(Signals signals) {
        this.signals = signals;
        timer.setRemoveOnCancelPolicy(true);
    }

    /** Looks now, when the job ends, and a last time after {@code wait}. The result ends the watch early. */
    public Runnable untilEnd(String id, Duration wait, Watcher watcher) {
        Watch watch = new Watch(watcher, waits);
        watch.begin(id, Set.of(Signal.ENDED), timer.schedule(watch::expire, wait.toNanos(), TimeUnit.NANOSECONDS));
        return watch::close;
    }

    /** Looks now, at every change, and often enough to keep a connection alive. The result ends the watch early. */
    public Runnable everyChange(String id, Watcher watcher) {
        Watch watch = new Watch(watcher, streams);
        long pause = KEEP_ALIVE.toMillis();
        watch.begin(
                id,
                Set.of(Signal.PROGRESSED, Signal.ENDED),
                timer.scheduleWithFixedDelay(watch::wake, pause, pause, TimeUnit.MILLISECONDS));
        return watch::close;
    }

    /** Lets every client go, so that the server's graceful shutdown has none to wait for. */
    @EventListener(ContextClosedEvent.class)
    void releaseAll() {
        stopping = true;
        open.forEach(Watch::expire);
    }

    private static Executor pool(String name, int threads) {
        var pool = new ThreadPoolExecutor(
                threads, threads, 30, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), Threads.named(name));
        pool.allowCoreThreadTimeOut(true);
        return pool;
    }

    private final class Watch {
        private final Watcher watcher;
        private final Executor executor;

        /** Wake-ups not yet served. It starts at 1, which holds them back until the watch is set up. */
        private final AtomicInteger pending = new AtomicInteger(1);

        private volatile Signals.@Nullable Subscription subscription;
        private volatile @Nullable ScheduledFuture<?> alarm;
        private volatile @Nullable ScheduledFuture<?> retry;
        private volatile boolean expired;

        Watch(Watcher watcher, Executor executor) {
            this.watcher = watcher;
            this.executor = executor;
        }

        void begin(String id, Set<Signal> wanted, ScheduledFuture<?> alarm) {
            this.alarm = alarm;
            open.add(this);
            subscription = signals.subscribe(id, signal -> {
                if (wanted.contains(signal)) {
                    wake();
                }
            });
            executor.execute(this::serve);
        }

        void expire() {
            expired = true;
            wake();
        }

        void wake() {
            if (pending.getAndIncrement() == 0) {
                executor.execute(this::serve);
            }
        }

        private void serve() {
            int served;
            do {
                served = pending.get();
                if (open.contains(this)) {
                    look();
                }
            } while (pending.addAndGet(-served) > 0);
        }

        private void look() {
            boolean last = expired || stopping;
            try {
                if (watcher.look(last)) {
                    close();
                }
            } catch (RuntimeException | OutOfMemoryError failure) {
                if (last || !Database.isOutage(failure)) {
                    close();
                    watcher.fail(failure);
                } else if (retry == null || retry.isDone()) {
                    retry = timer.schedule(this::wake, 1, TimeUnit.SECONDS);
                }
            }
        }

        void close() {
            open.remove(this);
            if (subscription != null && alarm != null) {
                subscription.close();
                alarm.cancel(false);
            }
        }
    }
}
