package io.extremum.format.table;

import io.extremum.format.Decimals;

/** What stands before the fraction of a number. The other sign, a space or an apostrophe may group its thousands. */
public enum DecimalMark {
    POINT('.', ','),
    COMMA(',', '.');

    private static final String NEUTRAL_GROUPING = " '\u2019\u00a0\u202f\u2009";

    private final char mark;
    private final char grouping;

    DecimalMark(char mark, char grouping) {
        this.mark = mark;
        this.grouping = grouping;
    }

    /** The number in a cell without spaces around it, or NaN. */
    double parse(String cell) {
        int length = cell.length();
        int start = length > 0 && "+-\u2212".indexOf(cell.charAt(0)) >= 0 ? 1 : 0;
        int end = digitsEnd(cell, start);
        String plain = cell;
        if (end < length && (cell.charAt(end) == grouping || NEUTRAL_GROUPING.indexOf(cell.charAt(end)) >= 0)) {
            plain = ungrouped(cell, start, end);
        }
        if (this == COMMA) {
            plain = plain.indexOf('.') >= 0 ? "" : plain.replace(mark, '.');
        }
        return Decimals.parse(plain, 0, plain.length());
    }

    /** Empty unless one to three digits, the first not 0, are followed by groups of exactly three. */
    private static String ungrouped(String cell, int start, int firstEnd) {
        if (firstEnd == start || firstEnd - start > 3 || cell.charAt(start) == '0') {
            return "";
        }
        char sign = cell.charAt(firstEnd);
        int at = firstEnd;
        while (at < cell.length() && cell.charAt(at) == sign) {
            if (digitsEnd(cell, at + 1) != at + 4) {
                return "";
            }
            at += 4;
        }
        return cell.substring(0, at).replace(String.valueOf(sign), "") + cell.substring(at);
    }

    private static int digitsEnd(String cell, int from) {
        int at = from;
        while (at < cell.length() && cell.charAt(at) >= '0' && cell.charAt(at) <= '9') {
            at++;
        }
        return at;
    }
}
