package io.extremum.service;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import io.extremum.problem.Submission;
import io.extremum.problem.json.Json;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** A client of a service on loopback. */
public record Api(int port, Map<String, String> headers) {
    public static final Duration PATIENCE = Duration.ofSeconds(60);
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final String BOUNDARY = "c0ffee5eed";

    public record Reply(HttpResponse<String> response) {
        public int code() {
            return response.statusCode();
        }

        public String body() {
            return response.body();
        }

        public String header(String name) {
            return response.headers().firstValue(name).orElse("");
        }

        /** The value at a JSON pointer. */
        public JsonNode at(String pointer) {
            return Json.mapper().readTree(body()).at(pointer);
        }

        public String text(String pointer) {
            if (!at(pointer).isString()) {
                throw new AssertionError("no text at " + pointer + " in " + this);
            }
            return at(pointer).stringValue();
        }

        /** The path of the job that this reply holds. */
        public String job() {
            return "/v1/jobs/" + text("/id");
        }

        @Override
        public String toString() {
            return code() + " " + body();
        }
    }

    public Api(int port) {
        this(port, Map.of());
    }

    public Api with(String header, String value) {
        Map<String, String> more = new LinkedHashMap<>(headers);
        more.put(header, value);
        return new Api(port, more);
    }

    public Reply get(String path) {
        return send(request(path).GET());
    }

    public Reply delete(String path) {
        return send(request(path).DELETE());
    }

    public Reply post(String path, String body) {
        return post(path, body.getBytes(UTF_8));
    }

    public Reply post(String path, byte[] body) {
        return send(request(path).POST(HttpRequest.BodyPublishers.ofByteArray(body)));
    }

    /** Posts as multipart if the submission has parts. */
    public Reply post(String path, Submission submission) {
        if (submission.parts().isEmpty()) {
            return post(path, submission.body());
        }
        Map<String, byte[]> parts = new LinkedHashMap<>(submission.parts());
        parts.put("problem", submission.body());
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        parts.forEach((name, content) -> {
            body.writeBytes(("--" + BOUNDARY + "\r\nContent-Disposition: form-data; name=\"" + name + "\"\r\n\r\n")
                    .getBytes(UTF_8));
            body.writeBytes(content);
            body.writeBytes("\r\n".getBytes(UTF_8));
        });
        body.writeBytes(("--" + BOUNDARY + "--\r\n").getBytes(UTF_8));
        return with("Content-Type", "multipart/form-data; boundary=" + BOUNDARY).post(path, body.toByteArray());
    }

    /** Queues a {@link ProbeKind} job; its JSON may use single quotes. */
    public Reply probe(String query, String json) {
        return post("/v1/jobs/probe" + query, json.replace('\'', '"'));
    }

    /** The lines of a stream, as they come. */
    public Stream<String> lines(String path) {
        return send(request(path).GET(), HttpResponse.BodyHandlers.ofLines()).body();
    }

    /** Returns once the job runs and has written a line of history. */
    public void awaitRunning(String job) {
        await().atMost(PATIENCE).pollInterval(Duration.ofMillis(70)).until(() -> {
            Reply reply = get(job);
            return reply.text("/state").equals("running")
                    && !reply.at("/history").isEmpty();
        });
    }

    public HttpRequest.Builder request(String path) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
                .timeout(PATIENCE.multipliedBy(2));
        headers.forEach(request::header);
        return request;
    }

    public Reply send(HttpRequest.Builder request) {
        return new Reply(send(request, HttpResponse.BodyHandlers.ofString()));
    }

    private static <T> HttpResponse<T> send(HttpRequest.Builder request, HttpResponse.BodyHandler<T> handler) {
        try {
            return HTTP.send(request.build(), handler);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }
}
