package io.extremum.engine.expression.text;

import io.extremum.engine.input.InvalidInputException;
import io.extremum.engine.input.Suggestions;

/** The text of one formula, and its place in the request. */
record Source(String text, String pointer) {

    /** A fault in the words "{@code what} at column 5{@code advice}". Columns count characters from 1. */
    InvalidInputException fault(String what, int offset, String advice) {
        return InvalidInputException.at(pointer, what + " at " + column(offset) + advice);
    }

    String column(int offset) {
        return "column " + (text.codePointCount(0, offset) + 1);
    }

    String quote(int from, int to) {
        return Suggestions.quote(text.substring(from, to));
    }

    String quote(Syntax syntax) {
        return quote(syntax.from(), syntax.to());
    }
}
