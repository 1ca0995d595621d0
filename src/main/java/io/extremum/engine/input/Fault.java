package io.extremum.engine.input;

import org.jspecify.annotations.Nullable;

/**
 * One thing wrong with a request.
 *
 * @param pointer the place in a JSON body (RFC 6901); empty for the whole body
 * @param line the place in a file, counted from 1
 */
public record Fault(@Nullable String pointer, @Nullable Integer line, String message) {

    public static Fault at(String pointer, String message) {
        return new Fault(pointer, null, message);
    }

    public static Fault atLine(int line, String message) {
        return new Fault(null, line, message);
    }

    /** The pointer to a member of {@code parent}, with the escapes that a user's name may need. */
    public static String pointer(String parent, String name) {
        return parent + "/" + name.replace("~", "~0").replace("/", "~1");
    }

    /** The same fault seen from a document that holds this one at {@code parent}. */
    public Fault under(String parent) {
        return new Fault(pointer == null ? parent : parent + pointer, line, message);
    }

    @Override
    public String toString() {
        String place = pointer == null || pointer.isEmpty() ? "" : pointer + ": ";
        return place + (line == null ? "" : "line " + line + ": ") + message;
    }
}
