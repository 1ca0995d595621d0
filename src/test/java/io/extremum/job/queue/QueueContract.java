package io.extremum.job.queue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.extremum.engine.solve.Status;
import io.extremum.job.model.Caller;
import io.extremum.job.model.Ending;
import io.extremum.job.model.HistoryLine;
import io.extremum.job.model.Input;
import io.extremum.job.model.Job;
import io.extremum.job.model.JobState;
import io.extremum.job.model.LimitSettings;
import io.extremum.job.model.Refusal;
import io.extremum.job.model.ServiceSettings;
import io.extremum.job.store.Database;
import io.extremum.job.store.HistoryStore;
import io.extremum.job.store.InputStore;
import io.extremum.job.store.JobReader;
import io.extremum.job.store.JobWriter;
import io.extremum.job.store.JobWriter.NewJob;
import io.extremum.job.store.Signals;
import io.extremum.job.webhook.WebhookSettings;
import io.extremum.job.webhook.Webhooks;
import io.extremum.problem.Submission;
import io.extremum.service.Api;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.MapConfigurationPropertySource;

/** The store and the queue on one engine. No worker runs: the tests take the workers' steps, in any order they like. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class QueueContract {
    private static final Caller ALICE = Caller.ofKey("alice");
    private static final Caller BOB = Caller.ofKey("bob");

    private Database database;
    private JobReader jobs;
    private JobWriter writer;
    private InputStore inputs;
    private HistoryStore histories;
    private JobQueue queue;

    abstract Database open();

    @BeforeAll
    void wire() {
        database = open();
        Flyway.configure()
                .dataSource(database.dataSource())
                .locations("db/" + (database.isShared() ? "postgresql" : "sqlite"))
                .load()
                .migrate();
        Binder settings = new Binder(
                new MapConfigurationPropertySource(Map.of("limits.queued-per-caller", "5", "limits.queue", "8")));
        Signals signals = new Signals(database);
        jobs = new JobReader(database);
        writer = new JobWriter(database);
        inputs = new InputStore(database);
        histories = new HistoryStore(database);
        Webhooks webhooks = new Webhooks(
                settings.bindOrCreate("webhooks", WebhookSettings.class),
                settings.bindOrCreate("service", ServiceSettings.class),
                database,
                signals);
        queue = new JobQueue(
                database,
                writer,
                jobs,
                inputs,
                histories,
                signals,
                webhooks,
                new JobMetrics(new SimpleMeterRegistry(), jobs),
                settings.bindOrCreate("limits", LimitSettings.class));
    }

    @BeforeEach
    void empty() {
        database.sql("delete from job").update();
        database.sql("delete from job_task").update();
    }

    @AfterAll
    void close() throws IOException {
        database.close();
    }

    @Test
    void aWorkerThatWasOnlyPausedCannotOverwriteItsSuccessor() {
        String id = add(ALICE);
        queue.start(id, "paused");
        queue.record(id, "paused", 0, lines(5));
        assertThat(queue.start(id, "successor")).isTrue();
        assertThat(histories.from(id, 0)).isEmpty();

        assertThat(queue.record(id, "paused", 5, lines(1))).isFalse();
        assertThat(queue.handBack(id, "paused")).isFalse();
        assertThat(queue.finish(id, "paused", ending("1"), 0, lines(9))).isFalse();
        assertThat(queue.finish(id, "successor", ending("2"), 0, lines(2))).isTrue();
        assertThat(queue.finish(id, "paused", ending("1"), 0, lines(9))).isFalse();
        assertThat(queue.start(id, "latecomer")).isFalse();

        assertThat(jobs.withResult(ALICE, id).map(Job::result)).contains("2");
        assertThat(histories.from(id, 0)).hasSize(2);
    }

    @Test
    void ofManyRunsThatFinishAtOnceOneIsStored() {
        String id = add(ALICE);
        queue.start(id, "run");
        assertThat(IntStream.range(0, 8).parallel().filter(i -> queue.finish(id, "run", ending("" + i), 0, List.of())))
                .hasSize(1);
    }

    @Test
    void aJobThatLosesTwoWorkersFails() {
        String id = add(ALICE);
        assertThat(Stream.of("first", "first", "second", "third").map(token -> queue.start(id, token)))
                .containsExactly(true, true, true, false);
        assertThat(jobs.summary(id).state()).isEqualTo(JobState.FAILED);
        assertThat(jobs.summary(id).error()).contains("twice");
    }

    @Test
    void neitherAHandBackNorASlowWorkerCountsAsACrash() {
        String id = add(ALICE);
        for (int round = 0; round < 3; round++) {
            assertThat(queue.start(id, "slow" + round)).isTrue();
            assertThat(queue.start(id, "stopped" + round)).isTrue();
            queue.reportAlive(id, "slow" + round);
            assertThat(queue.handBack(id, "stopped" + round)).isTrue();
        }
        assertThat(jobs.summary(id).state()).isEqualTo(JobState.QUEUED);
    }

    @Test
    void aCancelOutlivesTheWorkerThatItWasMeantFor() {
        String id = add(ALICE);
        queue.start(id, "dead");
        queue.cancel(id);
        assertThat(queue.start(id, "next")).isFalse();
        assertThat(jobs.summary(id).state()).isEqualTo(JobState.CANCELLED);
    }

    @Test
    void callersTakeTurns() {
        List<String> flood = Stream.generate(() -> add(ALICE)).limit(5).toList();
        String late = add(BOB);
        List<String> due = database.sql("select task_instance from job_task order by execution_time")
                .query(String.class)
                .list();
        assertThat(due.indexOf(late)).isBetween(1, 2);
        assertThat(due).containsSubsequence(flood);
    }

    @Test
    void aFullQueueRefusesAndStoresNothing() {
        List<String> own = Stream.generate(() -> add(ALICE)).limit(5).toList();
        assertThatThrownBy(() -> add(ALICE)).isInstanceOf(Refusal.class).hasMessageContaining("you have 5");
        IntStream.range(0, 3).forEach(i -> add(BOB));
        assertThatThrownBy(() -> add(BOB)).hasMessageContaining("the service has 8");
        queue.cancel(own.get(0));
        add(BOB);
        assertThat(jobs.queueDepth()).isEqualTo(8);
        assertThat(count("job_task")).isEqualTo(8);
    }

    @Test
    void aBatchOfHistoryCanBeWrittenAgainAndReadFromItsMiddle() {
        String id = add(ALICE);
        queue.start(id, "run");
        List<HistoryLine> all = lines(7);
        queue.record(id, "run", 0, all.subList(0, 3));
        queue.record(id, "run", 3, all.subList(3, 5));
        queue.record(id, "run", 3, all.subList(3, 7));
        assertThat(histories.from(id, 0)).isEqualTo(all);
        assertThat(histories.from(id, 4)).isEqualTo(all.subList(4, 7));
    }

    @Test
    void keepsAnyBytesAndAnyText() {
        byte[] bytes = {0, -1, '\'', '\\', 0};
        NewJob job = new NewJob(
                UUID.randomUUID().toString(), Caller.ofToken("o'hara; --"), "probe", Instant.now(), "'", "", null);
        queue.add(
                job,
                new Input(
                        new Submission("probe", bytes, Map.of("data", bytes), Map.of("option", "\0ü")),
                        Optional.empty()));
        Submission kept = inputs.find(job.id()).orElseThrow().submission();
        assertThat(kept.body()).isEqualTo(bytes);
        assertThat(kept.parts().get("data")).isEqualTo(bytes);
        assertThat(kept.query()).containsExactly(Map.entry("option", "\0ü"));
        assertThat(jobs.byIdempotencyKey(job.owner(), "'")).isPresent();
    }

    @Test
    void onlyJobsThatHaveEndedExpireAndTheyLeaveNothing() {
        String ended = add(ALICE);
        queue.start(ended, "run");
        queue.finish(ended, "run", ending("1"), 0, lines(1));
        queue.start(add(ALICE), "run");
        assertThat(writer.deleteEndedBefore(Instant.now().minusSeconds(3600))).isZero();
        assertThat(writer.deleteEndedBefore(Instant.now().plusSeconds(3600))).isOne();
        assertThat(List.of(count("job"), count("job_input"), count("job_history")))
                .containsExactly(1, 1, 0);
    }

    @Test
    void theSweepRunsByItself() {
        queue.cancel(add(ALICE));
        ServiceSettings settings = new Binder(new MapConfigurationPropertySource(Map.of("service.retention", "1ms")))
                .bindOrCreate("service", ServiceSettings.class);
        try (Expiry expiry = new Expiry(writer, settings)) {
            expiry.start();
            await().atMost(Api.PATIENCE).until(() -> count("job") == 0);
        }
    }

    private String add(Caller owner) {
        NewJob job = new NewJob(UUID.randomUUID().toString(), owner, "probe", Instant.now(), null, null, null);
        queue.add(job, new Input(Submission.of("probe", "{}"), Optional.empty()));
        return job.id();
    }

    private int count(String table) {
        return database.sql("select count(*) from " + table)
                .query(Integer.class)
                .single();
    }

    private static Ending ending(String result) {
        return new Ending(JobState.FINISHED, Status.COMPLETED, result, null, 0);
    }

    private static List<HistoryLine> lines(int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> new HistoryLine(i, 0.1 * i, Double.NaN, 0, 1, 0, null))
                .toList();
    }
}
