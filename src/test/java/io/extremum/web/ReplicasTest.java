package io.extremum.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.extremum.service.Api;
import io.extremum.service.Api.Reply;
import io.extremum.service.Postgres;
import io.extremum.service.Service;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * One replica takes the requests and another runs the jobs, on one PostgreSQL. Their polling is far slower than the tests'
 * patience, so only signals can make these pass.
 */
class ReplicasTest extends JobContract {
    private static Postgres database;
    private static Service front;
    private static Service worker;

    @BeforeAll
    static void start() {
        database = Postgres.newDatabase();
        front = replica("api");
        worker = replica("worker");
    }

    @AfterAll
    static void stop() {
        worker.close();
        front.close();
    }

    private static Service replica(String role) {
        return Service.start(database.settings(
                "extremum.role=" + role, "extremum.heartbeat=10m", "logging.level.com.zaxxer.hikari=error"));
    }

    @Override
    Api api() {
        return front.api();
    }

    @Test
    void aWorkerServesHealthButNoJobs() {
        assertThat(worker.api().get("/actuator/health").code()).isEqualTo(200);
        assertThat(worker.api().get("/v1/jobs").code()).isEqualTo(404);
    }

    @Test
    void aWorkerThatShutsDownHandsItsJobBack(@TempDir Path folder) throws IOException {
        Path gate = folder.resolve("open");
        String job = api().probe("", "{'gate': '" + gate + "'}").job();
        api().awaitRunning(job);
        worker.close();
        assertThat(api().get(job).text("/state")).isEqualTo("queued");

        Files.createFile(gate);
        worker = replica("worker");
        assertThat(api().get(job + "?wait=60").text("/result/status")).isEqualTo("completed");
    }

    @Test
    void anOutageGives503AndLosesNothing(@TempDir Path folder) throws IOException {
        Path gate = folder.resolve("open");
        String job = api().probe("", "{'value': 5, 'gate': '" + gate + "'}").job();
        api().awaitRunning(job);
        CompletableFuture<String> lastEvent = CompletableFuture.completedFuture(api().lines(job + "/events"))
                .thenApplyAsync(
                        lines -> lines.filter(line -> line.startsWith("event")).reduce("", (earlier, later) -> later));
        database.goDown();
        try {
            Files.createFile(gate);
            Reply refused = api().probe("", "{}");
            assertThat(refused.code()).isEqualTo(503);
            assertThat(refused.header("Retry-After")).isNotEmpty();
            assertThat(api().get("/actuator/health/liveness").code()).isEqualTo(200);
            assertThat(api().post("/v1/solve/probe", "{}").code()).isEqualTo(200);
        } finally {
            database.comeBack();
        }
        await().atMost(Api.PATIENCE).until(() -> api().get(job).code() == 200);
        assertThat(api().get(job + "?wait=60").at("/result/value").doubleValue())
                .isEqualTo(5);
        assertThat(lastEvent.join()).isEqualTo("event: result");
        assertThat(api().probe("?wait=60", "{}").code()).isEqualTo(200);
    }
}
