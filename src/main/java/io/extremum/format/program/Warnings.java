package io.extremum.format.program;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Gathers a file's warnings, one for each kind, so that a habit of the file does not flood the result. */
public final class Warnings {
    private final Map<String, Occurrences> byMessage = new LinkedHashMap<>();

    private static final class Occurrences {
        final String first;
        int count;

        Occurrences(String first) {
            this.first = first;
        }
    }

    /** Notes that a message, the same for all places, applies at one more. */
    public void add(String place, String message) {
        byMessage.computeIfAbsent(message, key -> new Occurrences(place)).count++;
    }

    public void add(int line, String message) {
        add("line " + line, message);
    }

    List<String> after(List<String> earlier) {
        List<String> all = new ArrayList<>(earlier);
        byMessage.forEach((message, seen) ->
                all.add(seen.first + (seen.count > 1 ? " and " + (seen.count - 1) + " more" : "") + ": " + message));
        return List.copyOf(all);
    }
}
