package io.extremum.job.queue;

import io.extremum.job.model.ServiceSettings;
import io.extremum.job.model.Threads;
import io.extremum.job.store.JobWriter;
import jakarta.annotation.PostConstruct;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/** Deletes jobs once they have been over for longer than the retention. */
@Component
final class Expiry implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Expiry.class);
    private static final long LONGEST_PAUSE_MILLIS = 60_000;

    private final JobWriter jobs;
    private final Duration retention;
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor(Threads.named("expiry"));

    Expiry(JobWriter jobs, ServiceSettings settings) {
        this.jobs = jobs;
        this.retention = settings.retention();
    }

    @PostConstruct
    @SuppressWarnings("FutureReturnValueIgnored")
    void start() {
        long pause = Math.min(LONGEST_PAUSE_MILLIS, Math.max(100, retention.toMillis() / 4));
        timer.scheduleWithFixedDelay(this::sweep, pause, pause, TimeUnit.MILLISECONDS);
    }

    private void sweep() {
        try {
            int expired = jobs.deleteEndedBefore(Instant.now().minus(retention));
            if (expired > 0) {
                LOG.info("{} jobs expired", expired);
            }
        } catch (RuntimeException failure) {
            LOG.warn("Could not delete expired jobs: {}", failure.toString());
        }
    }

    @Override
    public void close() {
        timer.shutdownNow();
    }
}
