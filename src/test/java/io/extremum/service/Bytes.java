package io.extremum.service;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.zip.GZIPOutputStream;

/** Builds compressed bodies. */
public final class Bytes {
    private Bytes() {}

    /** A gzip file that expands to the content, repeated. Its members are alike, so a large one is cheap to make. */
    public static byte[] gzip(byte[] content, int times) {
        ByteArrayOutputStream member = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(member)) {
            out.write(content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        for (int i = 0; i < times; i++) {
            all.writeBytes(member.toByteArray());
        }
        return all.toByteArray();
    }
}
