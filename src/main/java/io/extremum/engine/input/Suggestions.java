package io.extremum.engine.input;

import java.util.Locale;
import java.util.Optional;

/** Finds the name that a user most likely meant. */
public final class Suggestions {
    private static final int LONGEST_COMPARED = 64;

    private Suggestions() {}

    /** The end of a message: {@code "; did you mean 'x'?"}, or nothing if no known name is near. */
    public static String didYouMean(String given, Iterable<String> known) {
        return closest(given, known)
                .map(name -> "; did you mean '" + name + "'?")
                .orElse("");
    }

    /** The first of the nearest names, if it is at most one edit in three letters away. Letter case is no edit. */
    public static Optional<String> closest(String given, Iterable<String> known) {
        if (given.length() > LONGEST_COMPARED) {
            return Optional.empty();
        }
        String wanted = given.toLowerCase(Locale.ROOT);
        int toBeat = Math.max(1, (given.length() + 1) / 3) + 1;
        String best = null;
        for (String name : known) {
            if (Math.abs(name.length() - given.length()) < toBeat) {
                int distance = distance(wanted, name.toLowerCase(Locale.ROOT));
                if (distance < toBeat) {
                    toBeat = distance;
                    best = name;
                }
            }
        }
        return Optional.ofNullable(best);
    }

    /** A user's text in quotes, cut to a length that suits a message. */
    public static String quote(String text) {
        if (text.codePointCount(0, text.length()) <= LONGEST_COMPARED) {
            return "'" + text + "'";
        }
        return "'" + text.substring(0, text.offsetByCodePoints(0, LONGEST_COMPARED)) + "…'";
    }

    /** Insertions, deletions, replacements and swaps of neighbours that turn one word into the other. */
    private static int distance(String a, String b) {
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int replaced = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(replaced, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }
}
