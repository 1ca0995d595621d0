package io.extremum.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.extremum.problem.Submission;
import io.extremum.service.Api;
import io.extremum.service.Api.Reply;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The Jobs routes as a client sees them, whatever the store and wherever the two workers run. */
@Timeout(120)
abstract class JobContract {
    static final String ENDLESS = "{'value': 7, 'lines': 3, 'millis': 100000}";

    abstract Api api();

    @Test
    void acknowledgesAJobAndServesItsResultLater() {
        Reply taken = api().probe("", "{'value': 2, 'lines': 3, 'options': {'factor': 4}}");
        assertThat(taken.code()).isEqualTo(202);
        assertThat(taken.header("Location")).isEqualTo(taken.job());

        Reply done = api().get(taken.job() + "?wait=60");
        assertThat(done.text("/state")).isEqualTo("finished");
        assertThat(done.text("/submittedAt")).isEqualTo(taken.text("/submittedAt"));
        assertThat(done.text("/result/method")).isEqualTo("count-down");
        assertThat(done.at("/result/value").doubleValue()).isEqualTo(8);
        assertThat(done.text("/result/warnings/0")).isEqualTo("only a probe");
        assertThat(done.at("/history")).hasSize(3);
        assertThat(done.at("/history/0/dual").isNull()).isTrue();
    }

    @Test
    void aQueryParameterWinsOverTheBody() {
        Reply done = api().with("Prefer", "respond-async, wait=60")
                .probe("?factor=5&method=Count-Down", "{'value': 2, 'options': {'factor': 4}}");
        assertThat(done.code()).isEqualTo(200);
        assertThat(done.at("/result/value").doubleValue()).isEqualTo(10);
    }

    @Test
    void aWaitThatRunsOutAnswersWithTheJobAsItStands() {
        Reply taken = api().probe("?wait=0.05", ENDLESS);
        assertThat(taken.code()).isEqualTo(202);
        assertThat(api().get(taken.job() + "?wait=0.05").code()).isEqualTo(200);
        api().delete(taken.job());
    }

    @Test
    void aTimeLimitKeepsTheBestPoint() {
        Reply done = api().probe("?wait=60&timeLimit=0.02", ENDLESS);
        assertThat(done.text("/state")).isEqualTo("finished");
        assertThat(done.text("/result/status")).isEqualTo("time-limit");
    }

    @Test
    void cancelStopsRunningAndQueuedJobs() {
        List<String> running =
                Stream.generate(() -> api().probe("", ENDLESS).job()).limit(2).toList();
        running.forEach(api()::awaitRunning);
        Reply unrun = api().post(api().probe("", ENDLESS).job() + "/cancel", "");
        assertThat(unrun.text("/state")).isEqualTo("cancelled");
        assertThat(unrun.at("/result").isMissingNode()).isTrue();

        for (String job : running) {
            Reply stopped = api().post(job + "/cancel?wait=60", "");
            assertThat(stopped.text("/state")).isEqualTo("cancelled");
            assertThat(stopped.text("/result/status")).isEqualTo("cancelled");
            assertThat(stopped.at("/result/value").doubleValue()).isEqualTo(7);
            assertThat(api().post(job + "/cancel", "").body()).isEqualTo(stopped.body());
        }
    }

    @Test
    void deleteFreesTheWorkersAndEndsAWait() {
        List<String> running =
                Stream.generate(() -> api().probe("", ENDLESS).job()).limit(2).toList();
        running.forEach(api()::awaitRunning);
        CompletableFuture<Reply> waiter = CompletableFuture.supplyAsync(() -> api().get(running.get(0) + "?wait=100"));
        running.forEach(job -> assertThat(api().delete(job).code()).isEqualTo(204));
        assertThat(waiter.join().code()).isEqualTo(404);
        assertThat(api().probe("?wait=60", "{}").code()).isEqualTo(200);
    }

    @Test
    void streamsEventsWhileTheJobRunsAndResumesAfterTheLastSeen(@TempDir Path folder) throws IOException {
        Path gate = folder.resolve("open");
        String job = api().probe("", "{'lines': 3, 'gate': '" + gate + "'}").job();
        List<String> seen = new ArrayList<>();
        Iterator<String> stream = api().lines(job + "/events").iterator();
        while (!seen.contains("id: 2")) {
            seen.add(stream.next());
        }
        assertThat(api().get(job + "/history").at("/history")).hasSize(3);
        Files.createFile(gate);
        stream.forEachRemaining(seen::add);
        assertThat(seen.stream().filter(line -> line.startsWith("event")))
                .startsWith("event: state")
                .endsWith("event: iteration", "event: iteration", "event: iteration", "event: state", "event: result");
        assertThat(seen.get(seen.size() - 2)).contains("\"result\":{\"status\":\"completed\"");

        assertThat(api().with("Last-Event-ID", "1").lines(job + "/events").filter(line -> line.startsWith("id")))
                .containsExactly("id: 2", "id: end");
        assertThat(api().lines(job + "/events")).startsWith("event: state");
        assertThat(api().with("Last-Event-ID", "end").get(job + "/events").code())
                .isEqualTo(204);
    }

    @Test
    void thinsALongHistoryAndKeepsBothEnds() {
        String job = api().probe("?wait=60", "{'lines': 64000}").job();
        List<String> rows = api().with("Accept", "text/csv")
                .get(job + "/history")
                .body()
                .lines()
                .toList();
        assertThat(rows).hasSize(1 + 1000 + 6 * 500 + 1);
        assertThat(rows.get(0)).isEqualTo("iteration,objective,primal,dual,step,seconds,left");
        assertThat(rows.get(1)).startsWith("0,64000.0,0.0,,1.0,");
        assertThat(rows.get(rows.size() - 1)).startsWith("63999,1.0,");
    }

    @Test
    void retriesWithOneKeyMakeOneJob() {
        Api keyed = api().with("Idempotency-Key", UUID.randomUUID().toString());
        assertThat(IntStream.range(0, 6)
                        .parallel()
                        .mapToObj(retry -> keyed.probe("", "{'value': 1}").job())
                        .distinct())
                .hasSize(1);
        assertThat(keyed.probe("?wait=60", "{'value': 1}").code()).isEqualTo(200);
        assertThat(keyed.probe("", "{'value': 2}").code()).isEqualTo(409);
        assertThat(keyed.probe("?factor=2", "{'value': 1}").code()).isEqualTo(409);
    }

    @Test
    void keepsPartsAndWarmStartsWithTheJob() {
        Reply first = api().probe("?wait=60", "{'value': 100}");
        List<String> blockers =
                Stream.generate(() -> api().probe("", ENDLESS).job()).limit(2).toList();
        byte[] body = "{\"value\": 10}".getBytes(UTF_8);
        String job = api().post(
                        "/v1/jobs/probe?warmStart=" + first.text("/id"),
                        new Submission("probe", body, Map.of("data", "abc".getBytes(UTF_8)), Map.of()))
                .job();
        api().delete(first.job());
        blockers.forEach(api()::delete);

        assertThat(api().get(job + "?wait=60").at("/result/value").doubleValue())
                .isEqualTo(113);
        assertThat(api().get(job + "/request").body()).isEqualTo("{\"value\": 10}");
        assertThat(api().get(job + "/request?part=data").body()).isEqualTo("abc");
        assertThat(api().probe("?warmStart=" + first.text("/id"), "{}").text("/errors/0/pointer"))
                .isEqualTo("/options/warmStart");
    }

    @Test
    void listsInPagesNewestFirstWithoutResults() {
        List<String> ids = Stream.generate(() -> api().probe("?wait=60", "{}").text("/id"))
                .limit(3)
                .toList();
        Reply first = api().get("/v1/jobs?kind=probe&state=Finished&limit=2&cursor=");
        assertThat(first.at("/jobs").findValuesAsString("id")).containsExactly(ids.get(2), ids.get(1));
        assertThat(first.body()).doesNotContain("result", "history");
        assertThat(api().get("/v1/jobs?limit=1&cursor=" + first.text("/next")).text("/jobs/0/id"))
                .isEqualTo(ids.get(0));
        assertThat(api().get("/v1/jobs?cursor=0").body()).isEqualTo("{\"jobs\":[],\"next\":null}");
    }

    @Test
    void aSolverThatThrowsOrAsksForTooMuchFailsAlone() {
        Reply thrown = api().probe("?wait=60", "{'mishap': 'throw'}");
        assertThat(thrown.text("/state")).isEqualTo("failed");
        assertThat(api().probe("?wait=60", "{'bytes': 1e15}").text("/error"))
                .contains("too large", "the probe needs about");

        long wholeLimit =
                api().get("/v1/methods").at("/kinds/probe/limits/memoryBytes").longValue();
        assertThat(api().probe("?wait=60", "{'bytes': " + wholeLimit + "}").text("/state"))
                .isEqualTo("finished");
    }
}
