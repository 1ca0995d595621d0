package io.extremum.format.lp;

import io.extremum.format.FormatException;
import io.extremum.format.Text;
import io.extremum.format.lp.Headings.Heading;
import io.extremum.format.lp.Headings.Section;
import io.extremum.format.lp.Token.Kind;
import io.extremum.format.program.NamedProgram;
import io.extremum.format.program.ProgramBuilder;
import org.jspecify.annotations.Nullable;

/** Reads CPLEX LP files, with a quadratic objective and integer sections. */
public final class LpReader {
    private final ProgramBuilder program = new ProgramBuilder();
    private final Lexer lexer;
    private final Headings headings;
    private final Sums sums;
    private final Constraints constraints;
    private final Declarations declarations;

    private LpReader(Text text) {
        lexer = new Lexer(text.content());
        headings = new Headings(lexer, program);
        sums = new Sums(lexer, headings, program);
        constraints = new Constraints(lexer, headings, sums);
        declarations = new Declarations(lexer, program);
    }

    /** Whether the text begins, after any comments, with the sense of an objective. */
    public static boolean recognizes(Text text) {
        try {
            return isSense(Headings.keyword(new Lexer(text.content())));
        } catch (FormatException notEvenTokens) {
            return false;
        }
    }

    public static NamedProgram read(Text text) {
        LpReader reader = new LpReader(text);
        reader.readObjective();
        reader.readSections();
        reader.declarations.finish();
        reader.constraints.addNamesTo(reader.program);
        return reader.program.build(reader.constraints.lower(), reader.constraints.upper(), text.warnings());
    }

    private static boolean isSense(@Nullable Heading heading) {
        return heading != null && (heading.section() == Section.MINIMIZE || heading.section() == Section.MAXIMIZE);
    }

    private void readObjective() {
        Heading sense = Headings.keyword(lexer);
        if (sense == null || !isSense(sense)) {
            throw lexer.peek().unexpected("Minimize or Maximize");
        }
        program.maximize = sense.section() == Section.MAXIMIZE;
        lexer.next();
        lexer.skip(Kind.COLON);
        boolean isLabelled = lexer.isAtLabel() && !isAtHeadingOfConstraints();
        if (isLabelled) {
            lexer.next();
            lexer.next();
        }
        boolean followsLabel = isLabelled && !lexer.peek().beginsLine() && !isAtHeadingOfConstraints();
        if (followsLabel || !headings.isAtBoundary()) {
            program.offset = sums.read(Sums.OBJECTIVE);
        }
    }

    private boolean isAtHeadingOfConstraints() {
        Heading heading = headings.heading();
        return heading != null && heading.section() == Section.CONSTRAINTS;
    }

    private void readSections() {
        while (!lexer.peek().is(Kind.END_OF_FILE)) {
            Token first = lexer.peek();
            Heading heading = headings.heading();
            if (heading == null) {
                throw first.unexpected("+, - or a section such as Subject To");
            }
            if (isSense(heading)) {
                throw first.fault("the file has an objective already");
            }
            for (int k = 0; k < heading.tokens(); k++) {
                lexer.next();
            }
            if (heading.section() == Section.END) {
                if (!lexer.peek().is(Kind.END_OF_FILE)) {
                    throw lexer.peek().unexpected("nothing after the End of line " + first.line());
                }
                return;
            }
            while (!headings.isAtBoundary()) {
                readStatement(heading.section());
            }
        }
        program.warnings().add(lexer.peek().line(), "the file ends without End; it may have been cut short");
    }

    private void readStatement(Section section) {
        switch (section) {
            case CONSTRAINTS -> constraints.readRow();
            case BOUNDS -> declarations.readBound();
            case GENERALS -> declarations.readGeneral();
            case BINARIES -> declarations.readBinary();
            case SEMI_CONTINUOUS ->
                throw lexer.peek()
                        .fault(
                                "semi-continuous variables are not supported; model one with a binary variable and two rows");
            case SPECIAL_ORDERED_SETS -> throw lexer.peek().fault("special ordered sets are not supported");
            default -> throw lexer.peek().fault("general constraints are not supported");
        }
    }
}
