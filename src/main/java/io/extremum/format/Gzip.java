package io.extremum.format;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;

/** Undoes gzip, which it recognises by content. */
public final class Gzip {
    private static final int LARGEST_ARRAY = Integer.MAX_VALUE - 16;
    private static final int BUFFER_BYTES = 1 << 14;

    /** A client may compress a file that is compressed already. */
    private static final int MOST_LAYERS = 2;

    private Gzip() {}

    /** The content without its compression, or the same array if it has none. Never expands past the limit. */
    public static byte[] expand(byte[] content, long limit) {
        byte[] bytes = content;
        for (int layer = 0; layer < MOST_LAYERS && isCompressed(bytes); layer++) {
            bytes = expandOnce(bytes, (int) Math.min(limit, LARGEST_ARRAY));
        }
        return bytes;
    }

    public static boolean isCompressed(byte[] content) {
        return content.length >= 2 && content[0] == 0x1f && content[1] == (byte) 0x8b;
    }

    private static byte[] expandOnce(byte[] content, int limit) {
        try (InputStream stream = new GZIPInputStream(new ByteArrayInputStream(content), BUFFER_BYTES)) {
            byte[] bytes = stream.readNBytes(limit);
            if (stream.read() >= 0) {
                throw new ExpansionLimitException(limit);
            }
            return bytes;
        } catch (IOException e) {
            throw new FormatException("the gzip data is damaged or cut short; with curl, send it by --data-binary");
        }
    }
}
