package io.extremum.format.nl;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.extremum.engine.input.LimitException;
import io.extremum.format.FormatException;
import io.extremum.format.Gzip;
import io.extremum.format.Text;
import java.nio.ByteBuffer;

/** Reads an AMPL .nl file, text or binary, gzipped or not. A fault in it is a {@link FormatException}. */
public final class NlReader {
    private static final String NOT_NL =
            "this is not an AMPL .nl file, whose first line is like 'g3 1 1 0' (text) or 'b3 1 1 0' (binary)";

    /** The largest model that is taken; past it, a {@link LimitException} is thrown. */
    public record Caps(int variables, int constraints, int terms) {
        public static final Caps NONE = new Caps(Integer.MAX_VALUE, Integer.MAX_VALUE, Integer.MAX_VALUE);
    }

    private NlReader() {}

    public static NlFile read(byte[] file) {
        return read(Gzip.expand(file, Long.MAX_VALUE), Caps.NONE);
    }

    /** For a file that is no longer compressed. */
    public static NlFile read(byte[] file, Caps caps) {
        boolean isBinary = file.length > 1 && file[0] == 'b' && opensHeader((char) file[1]);
        int headerBytes = isBinary ? headerLength(file) : 0;
        TextTokens text = new TextTokens(
                isBinary
                        ? new String(file, 0, headerBytes, ISO_8859_1)
                        : Text.decode(file).content());
        if (text.isAtEnd()) {
            throw new FormatException("the file is empty");
        }
        if (text.key() != (isBinary ? 'b' : 'g') || (text.hasMoreOnLine() && !opensHeader(text.key()))) {
            throw text.fault(NOT_NL);
        }
        text.skipLine();
        if (text.isAtEnd()) {
            throw text.fault("the file has only one line; with curl, send it by --data-binary");
        }
        Header header = Header.read(text);
        Tokens body = isBinary
                ? new BinaryTokens(ByteBuffer.wrap(file).position(headerBytes).order(header.byteOrder()))
                : text;
        LimitException.check(header.variables(), caps.variables(), "variables", "");
        LimitException.check(header.rows(), caps.constraints(), "constraints", "");
        LimitException.check((double) header.definedVariables() + header.objectives(), caps.terms(), "terms", "");
        if (header.definedVariables() + header.variables() + header.rows() + header.objectives() > body.remaining()) {
            throw text.fault("the header declares more than the rest of the file holds; it may have been cut short");
        }
        return new Segments(body, header, caps.terms()).read();
    }

    private static boolean opensHeader(char second) {
        return (second >= '0' && second <= '9') || second == ' ' || second == '\t' || second == '\n';
    }

    private static int headerLength(byte[] file) {
        int length = 0;
        for (int lines = 0; length < file.length && lines < Header.LINES; length++) {
            lines += file[length] == '\n' ? 1 : 0;
        }
        return length;
    }
}
