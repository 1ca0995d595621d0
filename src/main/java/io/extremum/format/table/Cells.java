package io.extremum.format.table;

import java.util.Locale;
import java.util.Set;

/** What the text of a cell stands for. */
final class Cells {
    private static final Set<String> MISSING = Set.of("", "na", "n/a", "#n/a", "#nv", "nan", "-nan", "null", "none");
    private static final int LONGEST_MISSING = 4;

    private Cells() {}

    /** Without the spaces around it, no-break and zero-width ones included. */
    static String trim(String cell) {
        int from = 0;
        int to = cell.length();
        while (from < to && isSpace(cell.charAt(from))) {
            from++;
        }
        while (to > from && isSpace(cell.charAt(to - 1))) {
            to--;
        }
        return cell.substring(from, to);
    }

    static boolean isMissing(String cell) {
        return cell.length() <= LONGEST_MISSING && MISSING.contains(cell.toLowerCase(Locale.ROOT));
    }

    static boolean isNumber(String cell) {
        return !Double.isNaN(DecimalMark.POINT.parse(cell)) || !Double.isNaN(DecimalMark.COMMA.parse(cell));
    }

    static boolean isWord(String cell) {
        return !isMissing(cell) && !isNumber(cell);
    }

    private static boolean isSpace(char c) {
        return c <= ' ' || (c > '~' && (Character.isSpaceChar(c) || c == '\u200b' || c == '\ufeff'));
    }
}
