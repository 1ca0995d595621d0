package io.extremum.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.extremum.problem.Solving;
import io.extremum.service.Api;
import io.extremum.service.Api.Reply;
import io.extremum.service.BadRequests;
import io.extremum.service.Bytes;
import io.extremum.service.Examples;
import io.extremum.service.ServiceProcess;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** A service with a heap of 512 MiB refuses what is malformed or too large, and runs the next job. */
class BadInputTest {
    private static final int MUTANTS_OF_EACH_EXAMPLE = 4;

    private static ServiceProcess service;
    private static Api api;

    @BeforeAll
    static void start() {
        service = ServiceProcess.start(ServiceProcess.SHORT_LIVED);
        api = service.api();
    }

    @AfterEach
    void theNextJobRuns() {
        assertThat(api.post("/v1/jobs/qp?wait=60", Examples.smallest("qp").submission())
                        .text("/result/status"))
                .isEqualTo("optimal");
    }

    @AfterAll
    static void stop() {
        service.close();
    }

    @Test
    void refusesAGzipBomb() {
        byte[] fourGibibytes = Bytes.gzip(" ".repeat(1 << 22).getBytes(UTF_8), 1024);
        for (byte[] bomb : List.of(fourGibibytes, Bytes.gzip(fourGibibytes, 1))) {
            assertRefused(api.post("/v1/jobs/lp", bomb), 413, "after gunzip");
        }
    }

    @Test
    void refusesNestedBrackets() {
        for (String kind : Solving.KINDS.names()) {
            assertRefused(api.post("/v1/jobs/" + kind, "{\"options\": " + "[".repeat(200_000)), 400, "nesting");
        }
        Reply formula = api.post(
                "/v1/jobs/nlp",
                "{\"variables\": {\"x\": {}}, \"minimize\": \"" + "(".repeat(200_000) + "x" + ")".repeat(200_000)
                        + "\"}");
        assertThat(formula.code()).isIn(400, 413);
        assertThat(formula.text("/errors/0/pointer")).isEqualTo("/minimize");
    }

    @Test
    void refusesAHugeRange() {
        String upTo = "{\"variables\": {\"x\": {}}, \"minimize\": \"sum((x - i)^2 for i in 1..";
        assertRefused(api.post("/v1/jobs/nlp", upTo + "2000000000)\"}"), 413, "limit");
        assertRefused(api.post("/v1/jobs/nlp", upTo + "1000000000000000000)\"}"), 400, "below 2^31");
    }

    @Test
    void refusesAHugeDeclaredShape() {
        assertRefused(
                api.post(
                        "/v1/jobs/lp",
                        "{\"matrix\": {\"A\": {\"shape\": [2000000000, 2000000000], \"rows\": [], \"columns\": [], \"values\": []}}}"),
                413,
                "limit");
        assertRefused(api.post("/v1/jobs/nlp", "{\"variables\": {\"x\": {\"size\": [100000, 100000]}}}"), 413, "limit");
    }

    @Test
    void noHugeNumberInAnExampleDoesHarm() {
        assertHarmless(BadRequests.oversized(Examples.all()).stream());
    }

    @Test
    void noMutantOfAnExampleDoesHarm() {
        assertHarmless(BadRequests.mutants(Examples.all(), MUTANTS_OF_EACH_EXAMPLE));
    }

    private static void assertHarmless(Stream<BadRequests.Bad> requests) {
        List<BadRequests.Bad> all = requests.toList();
        assertThat(all).isNotEmpty();
        assertThat(all.stream()
                        .flatMap(bad -> BadRequests.harm(api, bad).stream())
                        .limit(10)
                        .toList())
                .as("the log is %s", service.log())
                .isEmpty();
    }

    private static void assertRefused(Reply reply, int code, String words) {
        assertThat(reply.code()).as("%s", reply).isEqualTo(code);
        assertThat(reply.text("/detail")).contains(words);
    }
}
