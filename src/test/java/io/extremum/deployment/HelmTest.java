package io.extremum.deployment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.marcnuri.helm.Helm;
import com.marcnuri.helm.LintResult;
import io.extremum.problem.json.Json;
import io.extremum.service.Api;
import io.extremum.service.Postgres;
import io.extremum.service.Service;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yaml.snakeyaml.Yaml;
import tools.jackson.databind.JsonNode;

/** Lints and renders the chart, with no cluster, and starts the service as a rendered pod would. */
class HelmTest {
    private static final Helm CHART = new Helm(Path.of("helm", "extremum"));

    @Test
    void lintsClean() {
        LintResult lint = CHART.lint().strict().call();
        assertThat(lint.isFailed()).as("%s", lint.getMessages()).isFalse();
    }

    @Test
    void withOnlyAKeyIsOneReplicaWithAVolume() throws IOException {
        Manifests chart = Manifests.of("auth: {apiKeys: {me: a-key-of-my-own-0123}}");
        assertThat(chart.kinds())
                .containsExactlyInAnyOrder("Secret", "ConfigMap", "PersistentVolumeClaim", "Service", "Deployment");
        assertThat(chart.get("Deployment", "extremum-api")
                        .at("/spec/strategy/type")
                        .stringValue())
                .isEqualTo("Recreate");
        try (Service pod = chart.start("extremum-api")) {
            assertThat(pod.api().get("/v1/jobs").code()).isEqualTo(401);
            assertThat(pod.api()
                            .with("X-API-Key", "a-key-of-my-own-0123")
                            .probe("?wait=60", "{}")
                            .code())
                    .isEqualTo(200);
        }
    }

    @Test
    void onPostgresIsAnApiAndWorkers() throws IOException {
        Manifests chart = Manifests.of("""
                postgresql: {url: "%s", username: %s, password: %s}
                api: {replicas: 2}
                worker: {threads: 1, autoscaling: {enabled: true}}
                auth: {apiKeys: {team-a: the-key-of-team-a-0123}}
                webhooks: {allowedHosts: ["127.0.0.1:1"], secret: never-used}
                ingress: {enabled: true, host: solve.example.test, tlsSecret: tls}
                settings: {extremum: {limits: {variables: 2000000}}}
                """.formatted(Postgres.newDatabase().url(), Postgres.USER, Postgres.PASSWORD));
        assertThat(chart.kinds())
                .contains("HorizontalPodAutoscaler", "PodDisruptionBudget", "Ingress")
                .doesNotContain("PersistentVolumeClaim");
        assertThat(chart.get("ConfigMap", "extremum").toString())
                .doesNotContain(Postgres.PASSWORD, "never-used", "the-key");
        try (Service front = chart.start("extremum-api");
                Service worker = chart.start("extremum-worker")) {
            Api team = front.api().with("X-API-Key", "the-key-of-team-a-0123");
            assertThat(team.probe("?wait=60", "{}").code()).isEqualTo(200);
            assertThat(team.get("/v1/methods")
                            .at("/kinds/probe/limits/variables")
                            .intValue())
                    .isEqualTo(2_000_000);
            String metric = chart.get("HorizontalPodAutoscaler", "extremum-worker")
                    .at("/spec/metrics/0/external/metric/name")
                    .stringValue();
            assertThat(worker.api().get("/actuator/prometheus").body()).contains("\n" + metric + " 0");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            api: {replicas: 2}                     | SQLite serves one replica
            worker: {autoscaling: {enabled: true}} | SQLite serves one replica
            webhooks: {allowedHosts: [a]}          | webhooks.secret
            replicas: 2                            | replicas
            postgresql: {url: "postgres://a"}      | url
            """)
    void refusesValuesThatCannotWork(String values, String words) {
        assertThatThrownBy(() -> Manifests.of(values)).hasMessageContaining(words);
    }

    private record Manifests(List<JsonNode> documents) {
        static Manifests of(String values) throws IOException {
            Path file = Files.writeString(Service.newFolder().resolve("values.yaml"), values);
            String rendered =
                    CHART.template().withName("extremum").withValuesFile(file).call();
            return new Manifests(
                    StreamSupport.stream(new Yaml().loadAll(rendered).spliterator(), false)
                            .<JsonNode>map(Json.mapper()::valueToTree)
                            .toList());
        }

        List<String> kinds() {
            return documents.stream()
                    .map(document -> document.get("kind").stringValue())
                    .toList();
        }

        JsonNode get(String kind, String name) {
            return documents.stream()
                    .filter(document -> document.get("kind").stringValue().equals(kind)
                            && document.at("/metadata/name").stringValue().equals(name))
                    .findFirst()
                    .orElseThrow();
        }

        String secret(String name, String key) {
            return new String(
                    Base64.getDecoder()
                            .decode(get("Secret", name).get("data").get(key).stringValue()),
                    StandardCharsets.UTF_8);
        }

        /** Starts a deployment's container with its mounts under a folder of the test's, and checks its probes. */
        Service start(String deployment) throws IOException {
            JsonNode pod = get("Deployment", deployment).at("/spec/template/spec");
            JsonNode container = pod.at("/containers/0");
            Path root = Service.newFolder();
            for (JsonNode mount : container.get("volumeMounts")) {
                JsonNode volume = pod.get("volumes")
                        .valueStream()
                        .filter(each -> each.get("name").equals(mount.get("name")))
                        .findFirst()
                        .orElseThrow();
                fill(
                        Files.createDirectories(
                                Path.of(root + mount.get("mountPath").stringValue())),
                        volume);
            }
            List<String> settings = new ArrayList<>();
            container
                    .get("args")
                    .forEach(argument ->
                            settings.add(argument.stringValue().substring(2).replace(":/etc/", ":" + root + "/etc/")));
            for (JsonNode variable : container.path("env")) {
                JsonNode source = variable.at("/valueFrom/secretKeyRef");
                settings.add(variable.get("name")
                                .stringValue()
                                .toLowerCase(Locale.ROOT)
                                .replace('_', '.') + "="
                        + secret(
                                source.get("name").stringValue(),
                                source.get("key").stringValue()));
            }
            Service service = Service.start(settings.toArray(String[]::new));
            for (String probe : List.of("startupProbe", "livenessProbe", "readinessProbe")) {
                assertThat(service.api()
                                .get(container.get(probe).at("/httpGet/path").stringValue())
                                .code())
                        .as(probe)
                        .isEqualTo(200);
            }
            return service;
        }

        private void fill(Path folder, JsonNode volume) throws IOException {
            if (volume.has("configMap")) {
                for (Map.Entry<String, JsonNode> file : get(
                                "ConfigMap", volume.at("/configMap/name").stringValue())
                        .get("data")
                        .properties()) {
                    Files.writeString(
                            folder.resolve(file.getKey()), file.getValue().stringValue());
                }
            } else if (volume.has("secret")) {
                String name = volume.at("/secret/secretName").stringValue();
                for (String key : get("Secret", name).get("data").propertyNames()) {
                    Files.writeString(folder.resolve(key), secret(name, key));
                }
            }
        }
    }
}
