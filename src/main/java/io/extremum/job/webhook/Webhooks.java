package io.extremum.job.webhook;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.TaskInstance;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import io.extremum.job.model.Job;
import io.extremum.job.model.ServiceSettings;
import io.extremum.job.store.Database;
import io.extremum.job.store.Signals;
import io.extremum.job.store.TaskTable;
import io.extremum.problem.json.Json;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.Optional;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.MDC;
import org.springframework.context.SmartLifecycle;
import org.springframework.stereotype.Component;

/** Delivers at least once, from a queue and threads of its own, so that a slow receiver holds no solver. */
@Component
public final class Webhooks implements SmartLifecycle {
    private static final Logger LOG = LoggerFactory.getLogger(Webhooks.class);
    private static final String TASK = "webhook";
    private static final int THREADS = 4;
    private static final Duration TIMEOUT = Duration.ofSeconds(5);

    /** The body is fixed when the job ends, so the call is made even if the job is deleted. */
    record Delivery(String url, String body, int attemptsMade) {}

    private final WebhookSettings settings;
    private final ServiceSettings service;
    private final TaskTable tasks;
    private @Nullable Scheduler scheduler;

    public Webhooks(WebhookSettings settings, ServiceSettings service, Database database, Signals signals) {
        this.settings = settings;
        this.service = service;
        this.tasks = new TaskTable(database, signals, "webhook_task", Signals.Signal.WEBHOOK_DUE);
    }

    /** To be called in the transaction that ends the job. */
    public void schedule(String url, Job ended) {
        tasks.add(
                new TaskInstance<>(
                        TASK, ended.id(), new Delivery(url, Json.mapper().writeValueAsString(ended), 0)),
                Instant.EPOCH);
    }

    @Override
    public void start() {
        if (settings.allowedHosts().isEmpty()) {
            return;
        }
        HttpClient http = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .followRedirects(HttpClient.Redirect.NEVER)
                .connectTimeout(TIMEOUT)
                .build();
        Task<Delivery> task = Tasks.custom(TASK, Delivery.class)
                .onDeadExecutionRevive()
                .execute((instance, context) -> attempt(http, instance.getId(), instance.getData()));
        Duration polling = Duration.ofMillis(Math.max(
                20,
                Math.min(settings.firstDelay().toMillis(), service.heartbeat().toMillis())));
        scheduler = tasks.start(task, THREADS, service.heartbeat(), polling);
    }

    private CompletionHandler<Delivery> attempt(HttpClient http, String id, Delivery delivery) {
        try (var logged = MDC.putCloseable("jobId", id)) {
            // The list may have changed since the job was taken.
            Optional<String> failure = settings.objection(delivery.url()).or(() -> post(http, id, delivery));
            int made = delivery.attemptsMade() + 1;
            failure.ifPresent(why -> LOG.warn("Webhook attempt {} of {} failed: {}", made, settings.attempts(), why));
            if (failure.isEmpty() || made >= settings.attempts()) {
                return new CompletionHandler.OnCompleteRemove<>();
            }
            Instant next = Instant.now().plus(settings.firstDelay().multipliedBy(1L << (made - 1)));
            return (done, operations) ->
                    operations.reschedule(done, next, new Delivery(delivery.url(), delivery.body(), made));
        }
    }

    /** What went wrong, if anything. */
    private Optional<String> post(HttpClient http, String id, Delivery delivery) {
        long now = Instant.now().getEpochSecond();
        try {
            HttpRequest request = HttpRequest.newBuilder(URI.create(delivery.url()))
                    .timeout(TIMEOUT)
                    .header("Content-Type", "application/json")
                    .header("Extremum-Job", id)
                    .header("Extremum-Timestamp", Long.toString(now))
                    .header("Extremum-Signature", "sha256=" + sign(now + "." + delivery.body()))
                    .POST(HttpRequest.BodyPublishers.ofString(delivery.body()))
                    .build();
            HttpResponse<InputStream> response = http.send(request, HttpResponse.BodyHandlers.ofInputStream());
            response.body().close();
            return response.statusCode() / 100 == 2 ? Optional.empty() : Optional.of("HTTP " + response.statusCode());
        } catch (IOException | IllegalArgumentException unreachable) {
            return Optional.of(unreachable.getClass().getSimpleName());
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
            return Optional.of("the replica is stopping");
        }
    }

    private String sign(String text) {
        try {
            Mac mac = Mac.getInstance("HmacSHA256");
            mac.init(new SecretKeySpec(settings.secret().getBytes(UTF_8), mac.getAlgorithm()));
            return HexFormat.of().formatHex(mac.doFinal(text.getBytes(UTF_8)));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("every Java runtime has HMAC-SHA256", e);
        }
    }

    @Override
    public void stop() {
        if (scheduler != null) {
            scheduler.stop();
        }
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
