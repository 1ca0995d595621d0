package io.extremum.engine.expression.text;

import java.util.HashMap;
import java.util.Map;

/** Cuts a formula into tokens, one at a time. It also takes the signs that word processors put in: − × · ≤ ≥ ≠. */
final class Lexer {
    private final Source source;
    private final String text;
    private final Map<String, String> knownNames = new HashMap<>();

    Token token = Token.END;
    int from;
    int to;
    /** Where the token before this one ended. */
    int previousEnd;

    String name = "";
    double number;

    Lexer(Source source) {
        this.source = source;
        text = source.text();
        advance();
    }

    static boolean isName(String text) {
        return !text.isEmpty()
                && beginsName(text.codePointAt(0))
                && text.codePoints().allMatch(Lexer::continuesName);
    }

    boolean isWord(String word) {
        return token == Token.NAME && name.equals(word);
    }

    void advance() {
        previousEnd = to;
        while (to < text.length() && isBlank(text.charAt(to))) {
            to++;
        }
        from = to;
        if (to == text.length()) {
            token = Token.END;
        } else if (isDigit(to) || (charAt(to) == '.' && isDigit(to + 1))) {
            readNumber();
        } else if (beginsName(text.codePointAt(to))) {
            while (to < text.length() && continuesName(text.codePointAt(to))) {
                to = text.offsetByCodePoints(to, 1);
            }
            name = knownNames.computeIfAbsent(text.substring(from, to), first -> first);
            token = Token.NAME;
        } else {
            token = readSign();
        }
    }

    private void readNumber() {
        skipDigits();
        if (charAt(to) == '.' && charAt(to + 1) != '.') {
            to++;
            skipDigits();
        }
        int exponent = charAt(to + 1) == '+' || charAt(to + 1) == '-' ? to + 2 : to + 1;
        if ((charAt(to) == 'e' || charAt(to) == 'E') && isDigit(exponent)) {
            to = exponent;
            skipDigits();
        }
        token = Token.NUMBER;
        number = Double.parseDouble(text.substring(from, to));
        if (Double.isInfinite(number)) {
            throw source.fault("the number " + source.quote(from, to), from, " is too large for double precision");
        }
    }

    private Token readSign() {
        char sign = text.charAt(to++);
        return switch (sign) {
            case '+' -> Token.PLUS;
            case '-', '−', '–' -> Token.MINUS;
            case '*' -> skip('*') ? Token.POWER : Token.TIMES;
            case '×', '·', '⋅' -> Token.TIMES;
            case '/' -> Token.DIVIDE;
            case '^' -> Token.POWER;
            case '(' -> Token.OPEN;
            case ')' -> Token.CLOSE;
            case '[' -> Token.OPEN_INDEX;
            case ']' -> Token.CLOSE_INDEX;
            case ',' -> Token.COMMA;
            case '~' -> Token.TILDE;
            case '<' -> skip('=') ? Token.AT_MOST : Token.LESS;
            case '>' -> skip('=') ? Token.AT_LEAST : Token.GREATER;
            case '≤' -> Token.AT_MOST;
            case '≥' -> Token.AT_LEAST;
            case '≠' -> Token.UNEQUAL;
            case '=' -> {
                skip('=');
                yield Token.EQUAL;
            }
            default -> {
                if ((sign == '.' && skip('.')) || (sign == '!' && skip('='))) {
                    yield sign == '.' ? Token.DOTS : Token.UNEQUAL;
                }
                String character = source.quote(from, text.offsetByCodePoints(from, 1));
                throw source.fault("unexpected character " + character, from, advice(sign));
            }
        };
    }

    private static String advice(char sign) {
        return switch (sign) {
            case '²', '³' -> "; write a power as x^2";
            case '%' -> "; write a remainder as mod(i, n)";
            case '&', '|' -> "; join conditions with 'and' or 'or', and write a magnitude as abs(x)";
            case ':' -> "; write a range as 0..n-1";
            case '{', '}' -> "; group with ( and )";
            default -> "";
        };
    }

    private boolean skip(char expected) {
        boolean isThere = charAt(to) == expected;
        to += isThere ? 1 : 0;
        return isThere;
    }

    private void skipDigits() {
        while (isDigit(to)) {
            to++;
        }
    }

    private char charAt(int offset) {
        return offset < text.length() ? text.charAt(offset) : ' ';
    }

    private boolean isDigit(int offset) {
        return charAt(offset) >= '0' && charAt(offset) <= '9';
    }

    private static boolean isBlank(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c);
    }

    private static boolean beginsName(int c) {
        return Character.isLetter(c) || c == '_';
    }

    private static boolean continuesName(int c) {
        int type = Character.getType(c);
        return beginsName(c)
                || Character.isDigit(c)
                || (c >= '₀' && c <= '₉')
                || type == Character.NON_SPACING_MARK
                || type == Character.COMBINING_SPACING_MARK;
    }
}
