package io.extremum.web.security;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.ECDSASigner;
import com.nimbusds.jose.jwk.Curve;
import com.nimbusds.jose.jwk.ECKey;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.KeyUse;
import com.nimbusds.jose.jwk.gen.ECKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.PlainJWT;
import com.nimbusds.jwt.SignedJWT;
import io.extremum.job.store.Database;
import io.extremum.problem.Submission;
import io.extremum.service.Api;
import io.extremum.service.Api.Reply;
import io.extremum.service.Bytes;
import io.extremum.service.MockServer;
import io.extremum.service.Service;
import java.io.ByteArrayInputStream;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.net.http.HttpRequest.BodyPublishers;
import java.security.GeneralSecurityException;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** A service set up for several teams: keys, tokens, tight limits and webhooks. Its issuer and receiver are a loopback mock. */
@Timeout(120)
class AccessTest {
    private static final String SECRET = "a secret for webhooks";
    private static final int RATE = 20;

    private static MockServer mock;
    private static ECKey issuerKey;
    private static String issuer;
    private static Service service;

    @BeforeAll
    static void start() throws JOSEException {
        mock = new MockServer();
        issuer = "http://" + mock.authority();
        issuerKey = newKey();
        String keys = mock.answer("/keys", new JWKSet(issuerKey).toString(true), 200);
        mock.answer(
                "/.well-known/openid-configuration",
                "{\"issuer\": \"" + issuer + "\", \"jwks_uri\": \"" + keys + "\"}",
                200);
        service = Service.start(
                "extremum.api-keys.alice=the-key-of-alice-0123",
                "extremum.api-keys.bob=the-key-of-bob-0123",
                "extremum.jwt.issuer=" + issuer,
                "extremum.workers=1",
                "extremum.limits.body-size=1KB",
                "extremum.limits.queued-per-caller=2",
                "extremum.limits.requests-per-second=" + RATE,
                "extremum.solve.concurrency=1",
                "extremum.solve.time-limit=1500ms",
                "extremum.webhooks.allowed-hosts=" + mock.authority(),
                "extremum.webhooks.secret=" + SECRET,
                "extremum.webhooks.attempts=3",
                "extremum.webhooks.first-delay=20ms");
    }

    @AfterAll
    static void stop() {
        service.close();
        mock.close();
    }

    @Test
    void allButHealthAndTheDescriptionNeedsAKey() {
        Api nobody = service.api();
        for (String path : List.of("/v1/jobs", "/v1/methods", "/actuator/prometheus", "/anything")) {
            Reply refused = nobody.get(path);
            assertThat(refused.code()).as(path).isEqualTo(401);
            assertThat(refused.header("Content-Type")).startsWith("application/problem+json");
            assertThat(refused.header("WWW-Authenticate")).isEqualTo("Bearer");
        }
        assertThat(nobody.with("X-API-Key", "the-key-of-alice-012")
                        .get("/v1/jobs")
                        .code())
                .isEqualTo(401);
        assertThat(nobody.get("/actuator/health").code()).isEqualTo(200);
        assertThat(nobody.get("/swagger-ui/index.html").code()).isEqualTo(200);
    }

    @Test
    void aCallerSeesNothingOfAnother() {
        Api alice = service.api().with("X-API-Key", "the-key-of-alice-0123").with("Idempotency-Key", "same");
        Api bob = service.api()
                .with("Authorization", "bearer the-key-of-bob-0123")
                .with("Idempotency-Key", "same");
        Reply hers = alice.probe("?wait=60", "{}");
        for (String part : List.of("", "/history", "/events", "/request")) {
            assertThat(bob.get(hers.job() + part).code()).as(part).isEqualTo(404);
            assertThat(alice.get(hers.job() + part).code()).as(part).isEqualTo(200);
        }
        assertThat(bob.post(hers.job() + "/cancel", "").code()).isEqualTo(404);
        assertThat(bob.delete(hers.job()).code()).isEqualTo(404);
        assertThat(bob.probe("?warmStart=" + hers.text("/id"), "{}").text("/detail"))
                .contains("there is no job");
        assertThat(bob.get("/v1/jobs").at("/jobs")).isEmpty();
        assertThat(bob.probe("?wait=60", "{}").job()).isNotEqualTo(hers.job());
        assertThat(caller("alice").get(hers.job()).code())
                .as("a token's subject is not a key's name")
                .isEqualTo(404);
    }

    @Test
    void aTokenMustBeSignedByTheIssuerForThisServiceAndBeCurrent() throws JOSEException {
        assertThat(caller("carol").get("/v1/jobs").code()).isEqualTo(200);
        for (String token : List.of(
                signed(claims("carol"), newKey()),
                signed(claims("carol").audience("another"), issuerKey),
                signed(claims("carol").issuer(issuer + "/another"), issuerKey),
                signed(claims("carol").claim("exp", Instant.now().getEpochSecond() - 600), issuerKey),
                signed(claims("carol").claim("exp", null), issuerKey),
                signed(claims(null), issuerKey),
                new PlainJWT(claims("carol").build()).serialize(),
                "not.a.token")) {
            assertThat(service.api()
                            .with("Authorization", "Bearer " + token)
                            .get("/v1/jobs")
                            .code())
                    .as(token)
                    .isEqualTo(401);
        }
    }

    @Test
    void aFloodIsRefusedAndHarmsNoOther() {
        Api flood = caller("flood");
        String running = flood.probe("", "{'millis': 100000}").job();
        flood.awaitRunning(running);
        List<Reply> queued =
                Stream.generate(() -> flood.probe("", "{}")).limit(3).toList();
        assertThat(queued).extracting(Reply::code).containsExactly(202, 202, 429);
        Api modest = caller("modest");
        String job = modest.probe("", "{}").job();
        flood.delete(running);

        Reply tooFast = Stream.generate(() -> flood.get("/v1/jobs/none"))
                .limit(5000)
                .filter(reply -> reply.code() == 429)
                .findFirst()
                .orElseThrow();
        assertThat(tooFast.header("Retry-After")).isEqualTo("1");
        assertThat(tooFast.text("/detail")).contains(RATE + " requests a second");
        assertThat(modest.get(job + "?wait=60").text("/state")).isEqualTo("finished");
    }

    @Test
    void solveHasItsOwnCapsOnTimeAndConcurrency() {
        Api hasty = caller("hasty");
        hasty.get("/v1/jobs");
        var threads = Executors.newFixedThreadPool(3);
        List<CompletableFuture<Reply>> calls = Stream.generate(() -> CompletableFuture.supplyAsync(
                        () -> hasty.post("/v1/solve/probe?timeLimit=99", "{\"millis\": 100000}"), threads))
                .limit(3)
                .toList();
        threads.shutdown();
        assertThat(calls.stream().map(CompletableFuture::join))
                .anyMatch(reply -> reply.code() == 429)
                .anyMatch(reply ->
                        reply.code() == 200 && reply.text("/result/status").equals("time-limit"));
    }

    @Test
    void theBodyLimitHoldsHoweverABodyComes() {
        Api api = caller("verbose");
        byte[] atLimit = ("{}" + " ".repeat(1022)).getBytes(UTF_8);
        byte[] past = ("{}" + " ".repeat(1023)).getBytes(UTF_8);
        String route = "/v1/solve/probe";
        assertThat(api.post(route, atLimit).code()).isEqualTo(200);
        assertThat(api.post(route, Bytes.gzip(atLimit, 1)).code()).isEqualTo(200);
        assertThat(Stream.of(
                        api.post(route, past),
                        api.post(route, Bytes.gzip(past, 1)),
                        api.post(route, Bytes.gzip(Bytes.gzip(past, 1), 1)),
                        api.send(api.request(route)
                                .POST(BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(past)))),
                        api.post(
                                route,
                                new Submission(
                                        "probe", Bytes.gzip(atLimit, 1), Map.of("data", new byte[1]), Map.of()))))
                .allMatch(reply -> reply.code() == 413 && reply.text("/detail").contains("1024 bytes"));
    }

    @Test
    void aWebhookIsSignedAndRetriedUntilItIsTaken() throws GeneralSecurityException {
        Reply job = caller("hooked").probe("?webhook=" + mock.answer("/flaky", "", 500, 200), "{}");
        awaitDelivery(job);
        assertThat(mock.calls("/flaky")).hasSize(2);

        MockServer.Call call = mock.calls("/flaky").get(1);
        Mac mac = Mac.getInstance("HmacSHA256");
        mac.init(new SecretKeySpec(SECRET.getBytes(UTF_8), "HmacSHA256"));
        byte[] signature =
                mac.doFinal((call.headers().getFirst("Extremum-Timestamp") + "." + call.body()).getBytes(UTF_8));
        assertThat(call.headers().getFirst("Extremum-Signature"))
                .isEqualTo("sha256=" + HexFormat.of().formatHex(signature));
        assertThat(call.body()).contains(job.text("/id"), "\"state\":\"finished\"", "\"status\":\"completed\"");
    }

    @Test
    void aWebhookFollowsNoRedirectAndGivesUp() {
        mock.answer("/moved", "", 200);
        awaitDelivery(caller("redirected").probe("?webhook=" + mock.answer("/redirect", "", 307), "{}"));
        assertThat(mock.calls("/redirect")).hasSize(3);
        assertThat(mock.calls("/moved")).isEmpty();
    }

    @Test
    void aWebhookToAnUnlistedHostIsRefused() {
        try (MockServer unlisted = new MockServer()) {
            for (String url : List.of(
                    unlisted.answer("/hook", "", 200),
                    "http://" + mock.authority() + "@" + unlisted.authority() + "/hook",
                    "ftp://" + mock.authority() + "/hook",
                    "/hook")) {
                assertThat(caller("stray").probe("?webhook=" + url, "{}").text("/errors/0/pointer"))
                        .as(url)
                        .isEqualTo("/webhook");
            }
            assertThat(unlisted.calls("/hook")).isEmpty();
        }
    }

    @Test
    void withoutKeysOnlyLoopbackIsListenedOnUnlessToldOtherwise() throws UnknownHostException {
        InetAddress everywhere = InetAddress.getByAddress(new byte[4]);
        AccessSettings plain = new AccessSettings(Map.of(), null, false, List.of(), false);
        assertThatThrownBy(() -> SecurityConfiguration.checkLoopback(plain, everywhere))
                .hasMessageContaining("extremum.listen-without-keys=true");
        assertThatThrownBy(() -> SecurityConfiguration.checkLoopback(plain, null))
                .hasMessageContaining("loopback only");
        SecurityConfiguration.checkLoopback(plain, InetAddress.getLoopbackAddress());
        SecurityConfiguration.checkLoopback(new AccessSettings(Map.of(), null, true, List.of(), false), everywhere);
    }

    /** Waits until the job has ended and its webhook has left the queue. */
    private static void awaitDelivery(Reply job) {
        Database database = service.context().getBean(Database.class);
        await().atMost(Api.PATIENCE)
                .until(() -> database.sql(
                                        "select count(*) from job where id = ? and finished_at is not null and id not in (select task_instance from webhook_task)")
                                .param(job.text("/id"))
                                .query(Integer.class)
                                .single()
                        == 1);
    }

    private static Api caller(String subject) {
        return service.api().with("Authorization", "Bearer " + signed(claims(subject), issuerKey));
    }

    private static JWTClaimsSet.Builder claims(String subject) {
        return new JWTClaimsSet.Builder()
                .issuer(issuer)
                .audience("extremum")
                .subject(subject)
                .claim("exp", Instant.now().getEpochSecond() + 600);
    }

    private static String signed(JWTClaimsSet.Builder claims, ECKey key) {
        try {
            SignedJWT token = new SignedJWT(
                    new JWSHeader.Builder(JWSAlgorithm.ES256).keyID("k").build(), claims.build());
            token.sign(new ECDSASigner(key));
            return token.serialize();
        } catch (JOSEException e) {
            throw new IllegalStateException(e);
        }
    }

    private static ECKey newKey() throws JOSEException {
        return new ECKeyGenerator(Curve.P_256)
                .keyID("k")
                .keyUse(KeyUse.SIGNATURE)
                .generate();
    }
}
