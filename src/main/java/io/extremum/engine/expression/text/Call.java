package io.extremum.engine.expression.text;

import io.extremum.engine.input.InvalidInputException;
import java.util.Optional;

/** One use of a function that a kind of problem adds to the language. Arguments are written out only when asked for. */
public final class Call {
    private final Expander expander;
    private final Syntax.Application syntax;

    Call(Expander expander, Syntax.Application syntax) {
        this.expander = expander;
        this.syntax = syntax;
    }

    /** The scope of the formula that holds the call. */
    public Scope scope() {
        return expander.scope();
    }

    public String pointer() {
        return expander.source().pointer();
    }

    public int count() {
        return syntax.children().size();
    }

    public int argument(int index) {
        return expander.expand(syntax.children().get(index));
    }

    /** The argument with its names looked up in another scope over the same graph. Enclosing indices keep their values. */
    public int argument(int index, Scope other) {
        return expander.expandIn(other, syntax.children().get(index));
    }

    /** An argument that must come to a number. */
    public double number(int index) {
        return expander.number(syntax.children().get(index));
    }

    public int wholeNumber(int index) {
        return expander.wholeNumber(syntax.children().get(index));
    }

    /** The argument, if it is a name and nothing more. */
    public Optional<String> name(int index) {
        return syntax.children().get(index) instanceof Syntax.Name name
                        && name.children().isEmpty()
                ? Optional.of(name.name())
                : Optional.empty();
    }

    /** A fault in the words "'lag(y, 0)' at column 5 {@code predicate}". */
    public InvalidInputException fault(String predicate) {
        return expander.fault(syntax, " " + predicate);
    }
}
