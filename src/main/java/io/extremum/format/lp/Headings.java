package io.extremum.format.lp;

import io.extremum.format.lp.Token.Kind;
import io.extremum.format.program.ProgramBuilder;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Tells the keyword of a section from a row or a variable that is named like one. */
final class Headings {
    private final Lexer lexer;
    private final ProgramBuilder program;
    private final int usualIndent;

    enum Section {
        MINIMIZE,
        MAXIMIZE,
        CONSTRAINTS,
        BOUNDS,
        GENERALS,
        BINARIES,
        SEMI_CONTINUOUS,
        SPECIAL_ORDERED_SETS,
        GENERAL_CONSTRAINTS,
        END
    }

    /** A section's keyword, and how many tokens it takes. */
    record Heading(Section section, int tokens) {}

    Headings(Lexer lexer, ProgramBuilder program) {
        this.lexer = lexer;
        this.program = program;
        usualIndent = lexer.peek().indent();
    }

    /** Whether the current section ends here. To be asked only where a statement could begin. */
    boolean isAtBoundary() {
        return lexer.peek().is(Kind.END_OF_FILE) || heading() != null;
    }

    @Nullable
    Heading heading() {
        Heading keyword = keyword(lexer);
        if (keyword == null) {
            return null;
        }
        Token first = lexer.peek();
        Token after = lexer.peek(keyword.tokens());
        if (after.is(Kind.COLON)) {
            boolean isAlone = lexer.peek(keyword.tokens() + 1).beginsLine() && first.indent() <= usualIndent;
            boolean isHeading = keyword.tokens() > 1 || (isAlone && keyword.section() != Section.END);
            return isHeading ? new Heading(keyword.section(), keyword.tokens() + 1) : null;
        }
        if (keyword.tokens() > 1) {
            return keyword;
        }
        if (program.find(first.text()) != null) {
            return first.beginsLine() && after.beginsLine() && first.indent() <= usualIndent ? keyword : null;
        }
        boolean signMayFollow = keyword.section() == Section.CONSTRAINTS || keyword.section() == Section.BOUNDS;
        boolean continuesAsTerm = after.isRelation() || (after.is(Kind.SIGN) && !signMayFollow);
        return continuesAsTerm && !after.beginsLine() ? null : keyword;
    }

    /** The keyword that the next tokens spell, whatever they mean here. */
    static @Nullable Heading keyword(Lexer lexer) {
        if (!lexer.peek().is(Kind.NAME)) {
            return null;
        }
        return switch (lexer.peek().text().toLowerCase(Locale.ROOT)) {
            case "minimize", "minimise", "minimum", "min" -> new Heading(Section.MINIMIZE, 1);
            case "maximize", "maximise", "maximum", "max" -> new Heading(Section.MAXIMIZE, 1);
            case "st", "s.t.", "st.", "s.t" -> new Heading(Section.CONSTRAINTS, 1);
            case "subject" -> constraintsIf(lexer.peek(1).isWord("to"));
            case "such" -> constraintsIf(lexer.peek(1).isWord("that"));
            case "lazy" -> constraintsIf(lexer.peek(1).isWord("constraints"));
            case "user" -> constraintsIf(lexer.peek(1).isWord("cuts"));
            case "bounds", "bound" -> new Heading(Section.BOUNDS, 1);
            case "general" ->
                lexer.peek(1).isWord("constraints")
                        ? new Heading(Section.GENERAL_CONSTRAINTS, 2)
                        : new Heading(Section.GENERALS, 1);
            case "generals", "gen", "integers", "integer", "int" -> new Heading(Section.GENERALS, 1);
            case "binaries", "binary", "bin" -> new Heading(Section.BINARIES, 1);
            case "semi", "semis" ->
                new Heading(Section.SEMI_CONTINUOUS, lexer.peek(2).isWord("continuous") ? 3 : 1);
            case "sos" -> new Heading(Section.SPECIAL_ORDERED_SETS, 1);
            case "end" -> new Heading(Section.END, 1);
            default -> null;
        };
    }

    private static @Nullable Heading constraintsIf(boolean secondWordFits) {
        return secondWordFits ? new Heading(Section.CONSTRAINTS, 2) : null;
    }
}
