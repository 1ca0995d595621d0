package io.extremum.problem;

import java.nio.charset.StandardCharsets;
import java.util.Map;

/**
 * A request as it was sent, after gunzip.
 *
 * @param body JSON or a model file
 * @param parts the other file parts of a multipart request
 * @param query the options given as query parameters
 */
public record Submission(String kind, byte[] body, Map<String, byte[]> parts, Map<String, String> query) {

    public static Submission of(String kind, String body) {
        return new Submission(kind, body.getBytes(StandardCharsets.UTF_8), Map.of(), Map.of());
    }

    public long bytes() {
        return body.length
                + parts.values().stream().mapToLong(part -> part.length).sum();
    }
}
