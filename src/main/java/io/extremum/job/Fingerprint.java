package io.extremum.job;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.extremum.problem.Submission;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Tells a retry from another request that reuses its idempotency key. */
final class Fingerprint {
    private Fingerprint() {}

    static String of(Submission submission, @Nullable String webhook) {
        MessageDigest digest;
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java runtime has SHA-256", e);
        }
        add(digest, "body of " + submission.kind(), submission.body());
        add(digest, "webhook", Objects.requireNonNullElse(webhook, "").getBytes(UTF_8));
        new TreeMap<>(submission.parts()).forEach((name, content) -> add(digest, "part " + name, content));
        new TreeMap<>(submission.query())
                .forEach((name, value) -> add(digest, "option " + name, value.getBytes(UTF_8)));
        return HexFormat.of().formatHex(digest.digest());
    }

    /** The lengths keep one piece from running into the next. */
    private static void add(MessageDigest digest, String label, byte[] content) {
        byte[] name = label.getBytes(UTF_8);
        digest.update(ByteBuffer.allocate(2 * Integer.BYTES)
                .putInt(name.length)
                .putInt(content.length)
                .array());
        digest.update(name);
        digest.update(content);
    }
}
