package io.extremum.engine.expression.text;

/** The kinds of word and sign in a formula. */
enum Token {
    NUMBER,
    NAME,
    PLUS,
    MINUS,
    TIMES,
    DIVIDE,
    POWER,
    OPEN,
    CLOSE,
    OPEN_INDEX,
    CLOSE_INDEX,
    COMMA,
    DOTS,
    LESS,
    AT_MOST,
    EQUAL,
    UNEQUAL,
    AT_LEAST,
    GREATER,
    TILDE,
    /** This and {@link #OR} are names until the parser meets them where an operator belongs. */
    AND,
    OR,
    END;

    boolean isRelation() {
        return switch (this) {
            case LESS, AT_MOST, EQUAL, UNEQUAL, AT_LEAST, GREATER, TILDE -> true;
            default -> false;
        };
    }

    boolean isLogical() {
        return this == AND || this == OR;
    }
}
