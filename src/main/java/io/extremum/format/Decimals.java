package io.extremum.format;

/** Reads decimal numbers out of a text without copying them, correctly rounded. */
public final class Decimals {
    /** The powers of ten that a double holds exactly. */
    private static final double[] POWERS = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
        1e20, 1e21, 1e22
    };

    private static final long LARGEST_EXACT = 1L << 53;
    private static final int EXPONENT_CAP = 100_000;

    private Decimals() {}

    /**
     * The number that fills the range, or NaN if none does. Takes an exponent after E or Fortran's D, and {@code inf} or
     * {@code infinity}, all in any letter case.
     */
    public static double parse(String text, int from, int to) {
        if (from >= to) {
            return Double.NaN;
        }
        char first = text.charAt(from);
        boolean negative = first == '-' || first == '\u2212';
        double magnitude = parseUnsigned(text, negative || first == '+' ? from + 1 : from, to);
        return negative ? 0 - magnitude : magnitude;
    }

    private static double parseUnsigned(String text, int from, int to) {
        long mantissa = 0;
        int digits = 0;
        int digitsBeforePoint = -1;
        int at = from;
        for (; at < to; at++) {
            char c = text.charAt(at);
            if (c >= '0' && c <= '9') {
                mantissa = mantissa > LARGEST_EXACT ? mantissa : 10 * mantissa + (c - '0');
                digits++;
            } else if (c == '.' && digitsBeforePoint < 0) {
                digitsBeforePoint = digits;
            } else {
                break;
            }
        }
        if (digits == 0) {
            return isInfinity(text, from, to) ? Double.POSITIVE_INFINITY : Double.NaN;
        }
        double exponent = at == to ? 0 : exponent(text, at, to);
        if (Double.isNaN(exponent)) {
            return Double.NaN;
        }
        int power = (int) exponent - (digitsBeforePoint < 0 ? 0 : digits - digitsBeforePoint);
        if (mantissa <= LARGEST_EXACT && Math.abs(power) < POWERS.length) {
            // Both operands are exact, so the one rounding is the right one.
            return power < 0 ? mantissa / POWERS[-power] : mantissa * POWERS[power];
        }
        return Double.parseDouble(text.substring(from, to).replace('d', 'e').replace('D', 'e'));
    }

    private static double exponent(String text, int from, int to) {
        if ("eEdD".indexOf(text.charAt(from)) < 0 || from + 1 == to) {
            return Double.NaN;
        }
        char sign = text.charAt(from + 1);
        int start = sign == '-' || sign == '+' ? from + 2 : from + 1;
        int value = 0;
        for (int at = start; at < to; at++) {
            char c = text.charAt(at);
            if (c < '0' || c > '9') {
                return Double.NaN;
            }
            value = Math.min(EXPONENT_CAP, 10 * value + (c - '0'));
        }
        if (start == to) {
            return Double.NaN;
        }
        return sign == '-' ? -value : value;
    }

    private static boolean isInfinity(String text, int from, int to) {
        int length = to - from;
        return (length == 3 || length == 8) && text.regionMatches(true, from, "infinity", 0, length);
    }
}
