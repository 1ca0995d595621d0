package io.extremum.job.queue;

import io.extremum.job.model.Ending;
import io.extremum.job.model.Job;
import io.extremum.job.store.JobReader;
import io.extremum.problem.json.Json;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.LongStream;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** The service's own meters. Their tags come from fixed sets, never from a request. */
@Component
public final class JobMetrics {
    private static final Duration[] BUCKETS = LongStream.of(1, 10, 100, 1000, 10_000, 60_000, 600_000)
            .mapToObj(Duration::ofMillis)
            .toArray(Duration[]::new);

    private record TimerKey(String name, String kind, String route) {}

    private final MeterRegistry registry;
    private final Map<TimerKey, Timer> timers = new ConcurrentHashMap<>();

    JobMetrics(MeterRegistry registry, JobReader jobs) {
        this.registry = registry;
        Gauge.builder("extremum.queue.depth", jobs::queueDepth)
                .description("Jobs that wait for a worker, over all replicas")
                .register(registry);
    }

    /** Counts a job of {@code /v1/solve}. */
    public void countDirect(String kind, Ending ending) {
        count(kind, "solve", ending);
    }

    void countOnCommit(Job job, Ending ending) {
        TransactionSynchronizationManager.registerSynchronization(new TransactionSynchronization() {
            @Override
            public void afterCommit() {
                count(job.kind(), "jobs", ending);
                if (job.startedAt() != null) {
                    timer("extremum.job.wait", job.kind(), "jobs")
                            .record(Duration.between(job.submittedAt(), job.startedAt()));
                }
            }
        });
    }

    private void count(String kind, String route, Ending ending) {
        String status = ending.status() == null ? "none" : Json.name(ending.status());
        registry.counter(
                        "extremum.job.outcomes",
                        "kind",
                        kind,
                        "route",
                        route,
                        "state",
                        Json.name(ending.state()),
                        "status",
                        status)
                .increment();
        if (ending.status() != null) {
            timer("extremum.job.solve", kind, route).record((long) (ending.solveSeconds() * 1e9), TimeUnit.NANOSECONDS);
        }
    }

    private Timer timer(String name, String kind, String route) {
        return timers.computeIfAbsent(
                new TimerKey(name, kind, route),
                key -> Timer.builder(name)
                        .tags("kind", kind, "route", route)
                        .serviceLevelObjectives(BUCKETS)
                        .register(registry));
    }
}
