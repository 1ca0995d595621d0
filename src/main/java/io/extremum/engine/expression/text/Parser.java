package io.extremum.engine.expression.text;

import io.extremum.engine.expression.text.Syntax.Aggregate;
import io.extremum.engine.expression.text.Syntax.Application;
import io.extremum.engine.expression.text.Syntax.Chain;
import io.extremum.engine.expression.text.Syntax.Literal;
import io.extremum.engine.expression.text.Syntax.Name;
import io.extremum.engine.expression.text.Syntax.Negation;
import io.extremum.engine.expression.text.Syntax.Range;
import io.extremum.engine.input.Fault;
import io.extremum.engine.input.InvalidInputException;
import io.extremum.engine.input.LimitException;
import java.util.ArrayList;
import java.util.List;

/** Precedence climbing. From loose to tight: or, and, relations, + −, * /, unary minus, ^ (which groups to the right). */
final class Parser {
    static final int MAX_CHARACTERS = 10_000_000;
    static final int MAX_NESTING = 200;

    private static final int NO_OPERATOR = 0;
    private static final int LOOSEST = 1;
    private static final int SUM = 4;

    private final Source source;
    private final Lexer lexer;
    private int nesting;

    private Parser(Source source) {
        this.source = source;
        lexer = new Lexer(source);
    }

    static Statement parse(String text, String pointer) {
        LimitException.check(text.length(), MAX_CHARACTERS, "characters in one formula", pointer);
        if (text.isBlank()) {
            throw InvalidInputException.at(pointer, "the formula is empty");
        }
        Parser parser = new Parser(new Source(text, pointer));
        Statement statement = new Statement(parser.source, parser.expression(LOOSEST), parser.ranges());
        if (parser.lexer.token != Token.END) {
            throw parser.unexpected("an operator");
        }
        return statement;
    }

    private Syntax expression(int loosest) {
        int from = lexer.from;
        Syntax left = factor();
        for (int level = precedence(); level >= loosest; level = precedence()) {
            List<Token> operators = new ArrayList<>();
            List<Syntax> operands = new ArrayList<>(List.of(left));
            while (precedence() == level) {
                operators.add(operator());
                lexer.advance();
                operands.add(expression(level + 1));
            }
            left = new Chain(from, lexer.previousEnd, List.copyOf(operators), List.copyOf(operands));
        }
        return left;
    }

    private Token operator() {
        return lexer.isWord("and") ? Token.AND : lexer.isWord("or") ? Token.OR : lexer.token;
    }

    private int precedence() {
        return switch (operator()) {
            case OR -> LOOSEST;
            case AND -> LOOSEST + 1;
            case PLUS, MINUS -> SUM;
            case TIMES, DIVIDE -> SUM + 1;
            default -> lexer.token.isRelation() ? SUM - 1 : NO_OPERATOR;
        };
    }

    private Syntax factor() {
        int from = lexer.from;
        boolean negates = false;
        while (lexer.token == Token.MINUS || lexer.token == Token.PLUS) {
            negates ^= lexer.token == Token.MINUS;
            lexer.advance();
        }
        int baseFrom = lexer.from;
        Syntax factor = primary();
        if (skip(Token.POWER)) {
            descend();
            List<Syntax> operands = List.of(factor, factor());
            factor = new Chain(baseFrom, lexer.previousEnd, List.of(Token.POWER), operands);
            nesting--;
        }
        return negates ? new Negation(from, lexer.previousEnd, factor) : factor;
    }

    private Syntax primary() {
        int from = lexer.from;
        String name = lexer.name;
        double number = lexer.number;
        if (skip(Token.NUMBER)) {
            return new Literal(from, lexer.previousEnd, number);
        }
        if (skip(Token.NAME)) {
            return lexer.token == Token.OPEN ? call(from, name) : indexed(from, name);
        }
        if (lexer.token != Token.OPEN) {
            throw unexpected("a number, a name or '('");
        }
        int opened = open();
        Syntax inner = expression(LOOSEST);
        close(Token.CLOSE, opened);
        return inner;
    }

    private Syntax indexed(int from, String name) {
        List<Syntax> indices = new ArrayList<>();
        while (lexer.token == Token.OPEN_INDEX) {
            int opened = open();
            do {
                indices.add(expression(LOOSEST));
            } while (skip(Token.COMMA));
            close(Token.CLOSE_INDEX, opened);
        }
        return new Name(from, lexer.previousEnd, name, List.copyOf(indices));
    }

    private Syntax call(int from, String name) {
        int opened = open();
        List<Syntax> arguments = new ArrayList<>();
        if (lexer.token != Token.CLOSE) {
            do {
                arguments.add(expression(LOOSEST));
            } while (skip(Token.COMMA));
        }
        List<Range> ranges = arguments.size() == 1 ? ranges() : List.of();
        close(Token.CLOSE, opened);
        return ranges.isEmpty()
                ? new Application(from, lexer.previousEnd, name, List.copyOf(arguments))
                : new Aggregate(from, lexer.previousEnd, name, arguments.get(0), ranges);
    }

    private List<Range> ranges() {
        List<Range> ranges = new ArrayList<>();
        while (skip("for")) {
            descend();
            String index = lexer.name;
            if (lexer.token == Token.NAME
                    && ranges.stream().anyMatch(range -> range.index().equals(index))) {
                throw source.fault("the index " + source.quote(lexer.from, lexer.to), lexer.from, " is used twice");
            }
            expect(skip(Token.NAME), "the name of an index");
            expect(skip("in"), "'in'");
            Syntax first = expression(SUM);
            expect(skip(Token.DOTS), "'..', as in 0..n-1,");
            Syntax last = expression(SUM);
            ranges.add(new Range(index, first, last, skip("if") ? expression(LOOSEST) : null));
        }
        nesting -= ranges.size();
        return List.copyOf(ranges);
    }

    private int open() {
        descend();
        lexer.advance();
        return lexer.previousEnd - 1;
    }

    private void close(Token closer, int opened) {
        if (lexer.token == Token.END) {
            throw source.fault("the " + source.quote(opened, opened + 1), opened, " is never closed");
        }
        expect(skip(closer), closer == Token.CLOSE ? "an operator or ')'" : "an operator or ']'");
        nesting--;
    }

    private void descend() {
        if (++nesting > MAX_NESTING) {
            throw new LimitException(Fault.at(
                    source.pointer(),
                    "the nesting at " + source.column(lexer.from) + " is deeper than the limit of " + MAX_NESTING
                            + "; move inner parts into definitions"));
        }
    }

    private boolean skip(Token token) {
        return advanceIf(lexer.token == token);
    }

    private boolean skip(String word) {
        return advanceIf(lexer.isWord(word));
    }

    private boolean advanceIf(boolean matches) {
        if (matches) {
            lexer.advance();
        }
        return matches;
    }

    private void expect(boolean wasThere, String expected) {
        if (!wasThere) {
            throw unexpected(expected);
        }
    }

    private InvalidInputException unexpected(String expected) {
        String found = lexer.token == Token.END ? "the end" : source.quote(lexer.from, lexer.to);
        return source.fault(
                "expected " + expected + " but found " + found,
                lexer.from,
                expected.startsWith("an operator") ? advice() : "");
    }

    private String advice() {
        if (lexer.isWord("for")) {
            return "; a range belongs in sum(…) or prod(…), or at the end of a family";
        }
        return switch (lexer.token) {
            case NAME, NUMBER, OPEN -> "; a product needs '*'";
            case COMMA -> "; decimals are written with a point";
            case CLOSE, CLOSE_INDEX -> "; it has no partner";
            default -> "";
        };
    }
}
