package io.extremum.web.http;

import io.extremum.engine.input.Fault;
import io.extremum.engine.input.InvalidInputException;
import io.extremum.engine.input.LimitException;
import io.extremum.engine.input.Suggestions;
import io.extremum.format.ExpansionLimitException;
import io.extremum.format.Gzip;
import io.extremum.job.model.Permit;
import io.extremum.problem.Kinds;
import io.extremum.problem.Submission;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import org.apache.tomcat.util.http.fileupload.impl.SizeException;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;

/**
 * Reads a body, plain or multipart, gzipped or not, within the limit on its size. Only a few large bodies are in memory
 * at once; small ones never wait for them.
 */
@Component
public final class Bodies {
    private static final String PROBLEM = "problem";
    private static final int SMALL_BYTES = 1 << 18;
    private static final int LARGE_AT_ONCE = 2;
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(30);

    private final int limit;
    private final Semaphore largeBodies = new Semaphore(LARGE_AT_ONCE, true);

    Bodies(Kinds kinds) {
        this.limit = kinds.limits().bodyBytes();
    }

    /** Reads the request and hands it to {@code use}, during which it still counts as being in memory. */
    public <T> T read(
            HttpServletRequest request, String kind, Map<String, String> options, Function<Submission, T> use) {
        checkEncoding(request.getHeader(HttpHeaders.CONTENT_ENCODING));
        if (request.getContentLengthLong() > limit) {
            throw tooLong();
        }
        try (Reading reading = new Reading()) {
            if (!Objects.requireNonNullElse(request.getContentType(), "")
                    .toLowerCase(Locale.ROOT)
                    .startsWith("multipart/form-data")) {
                return use.apply(new Submission(kind, reading.content(request.getInputStream()), Map.of(), options));
            }
            Map<String, byte[]> parts = readParts(request, reading);
            byte[] problem = parts.remove(PROBLEM);
            if (problem == null) {
                throw InvalidInputException.at("", "a multipart request needs a part named 'problem'");
            }
            return use.apply(new Submission(kind, problem, parts, options));
        } catch (IOException cut) {
            throw InvalidInputException.at("", "the body ended early or came too slowly");
        }
    }

    private Map<String, byte[]> readParts(HttpServletRequest request, Reading reading) throws IOException {
        Collection<Part> sent;
        try {
            sent = request.getParts();
        } catch (IOException | ServletException | IllegalStateException failure) {
            for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
                if (cause instanceof SizeException) {
                    throw tooLong();
                }
            }
            throw InvalidInputException.at("", "the multipart body is malformed, or has too many parts");
        }
        Map<String, byte[]> parts = new HashMap<>();
        for (Part part : sent) {
            try (InputStream stream = part.getInputStream()) {
                if (parts.put(part.getName(), reading.content(stream)) != null) {
                    throw InvalidInputException.at(
                            "", "the part " + Suggestions.quote(part.getName()) + " is repeated");
                }
            }
        }
        // A form sends a file field that was left blank as an empty part.
        parts.entrySet()
                .removeIf(part -> part.getValue().length == 0 && !part.getKey().equals(PROBLEM));
        return parts;
    }

    private static void checkEncoding(@Nullable String encoding) {
        if (encoding != null && !encoding.matches("(?i)\\s*(identity|gzip|x-gzip|)\\s*")) {
            throw InvalidInputException.at(
                    "", "the Content-Encoding " + Suggestions.quote(encoding) + " is not read; use gzip or none");
        }
    }

    private LimitException tooLong() {
        return new LimitException(
                Fault.at("", "the body, after gunzip, is longer than the limit of " + limit + " bytes"));
    }

    /** The bytes that one request may still bring, and its permit once it has proved large. */
    private final class Reading implements AutoCloseable {
        private int left = limit;
        private @Nullable Permit large;

        byte[] content(InputStream stream) throws IOException {
            byte[] sent = stream.readNBytes(Math.min(SMALL_BYTES, left + 1));
            if (sent.length == SMALL_BYTES) {
                becomeLarge();
                byte[] rest = stream.readNBytes(left + 1 - SMALL_BYTES);
                sent = Arrays.copyOf(sent, SMALL_BYTES + rest.length);
                System.arraycopy(rest, 0, sent, SMALL_BYTES, rest.length);
            }
            if (sent.length > left) {
                throw tooLong();
            }
            byte[] content = expand(sent);
            left -= content.length;
            return content;
        }

        private byte[] expand(byte[] sent) {
            try {
                return Gzip.expand(sent, large == null ? Math.min(SMALL_BYTES, left) : left);
            } catch (ExpansionLimitException longer) {
                if (large != null || left <= SMALL_BYTES) {
                    throw tooLong();
                }
                becomeLarge();
                return expand(sent);
            }
        }

        private void becomeLarge() {
            if (large == null) {
                large = Permit.take(
                        largeBodies, LONGEST_WAIT, "the service is reading other large requests; try again");
            }
        }

        @Override
        public void close() {
            if (large != null) {
                large.close();
            }
        }
    }
}
