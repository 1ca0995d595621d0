package io.extremum.engine.expression.text;

import io.extremum.engine.expression.Graph;
import io.extremum.engine.input.InvalidInputException;
import io.extremum.engine.input.Suggestions;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The names and functions that formulas may use, and the way from their text to nodes of one graph. Declare everything,
 * in any order, before writing formulas out. Each method takes the JSON pointer of its text, and throws an {@link
 * InvalidInputException} with that pointer and the column. One thread uses a scope.
 */
public final class Scope {
    /** The two sides of {@code observed ~ model}, member for member. */
    public record Fit(Family observed, Family model) {}

    record Added(int fewest, int most, ToIntFunction<Call> body) {}

    /** A declared name has a symbol or a definition. */
    private record Entry(
            String pointer,
            @Nullable Symbol symbol,
            @Nullable Statement definition) {}

    private final Graph graph;
    private final Workload workload;
    private final @Nullable Scope parent;
    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private final Map<String, Added> functions = new LinkedHashMap<>();
    private final Definitions definitions = new Definitions(this);
    private Function<String, Optional<Symbol>> fallback = name -> Optional.empty();
    private Collection<String> fallbackNames = List.of();

    /** {@code maxTerms} bounds all formulas of this scope and its children together, once they are written out. */
    public Scope(Graph graph, long maxTerms) {
        this(graph, new Workload(maxTerms), null);
    }

    private Scope(Graph graph, Workload workload, @Nullable Scope parent) {
        this.graph = graph;
        this.workload = workload;
        this.parent = parent;
    }

    /** Whether formulas can spell this name: a letter or _, then letters, digits and _. */
    public static boolean isName(String name) {
        return Lexer.isName(name);
    }

    public Graph graph() {
        return graph;
    }

    /** A scope whose own names and functions hide these. Definitions that it inherits see its names. */
    public Scope child() {
        return new Scope(graph, workload, this);
    }

    public void declare(String name, Symbol symbol, String pointer) {
        add(name, new Entry(pointer, symbol, null));
    }

    /** Names an expression, or a family, which is then an array. It is parsed now and written out on first use. */
    public void define(String name, String text, String pointer) {
        add(name, new Entry(pointer, null, Parser.parse(text, pointer)));
    }

    /** Asks {@code lookUp} at each use of a name that nobody declared. {@code names} serve as suggestions. */
    public void fallBackOn(Function<String, Optional<Symbol>> lookUp, Collection<String> names) {
        fallback = lookUp;
        fallbackNames = names;
    }

    /** Adds a function of {@code fewest} to {@code most} arguments, whose body returns a node for each call. */
    public void function(String name, int fewest, int most, ToIntFunction<Call> body) {
        functions.put(name, new Added(fewest, most, body));
    }

    public boolean isDeclared(String name) {
        return entry(name) != null;
    }

    /** What the name stands for; a definition is written out if it has not been. */
    public Optional<Symbol> symbol(String name) {
        return Optional.ofNullable(find(name));
    }

    /** A single expression. */
    public int expression(String text, String pointer) {
        Statement statement = single(text, pointer);
        return expander(statement).expand(statement.body());
    }

    /** An expression that must come to a number, which is infinite if a constant in it is or if it overflows. */
    public double number(String text, String pointer) {
        Statement statement = single(text, pointer);
        return expander(statement).number(statement.body());
    }

    /** An expression that may end in ranges. */
    public Family family(String text, String pointer) {
        Statement statement = Parser.parse(text, pointer);
        return expander(statement)
                .families(List.of(statement.body()), statement.ranges())
                .get(0);
    }

    public Constraint constraint(String text, String pointer) {
        Statement statement = Parser.parse(text, pointer);
        return Constraint.of(statement, expander(statement));
    }

    /** {@code observed ~ model}, which may end in ranges. */
    public Fit fit(String text, String pointer) {
        Statement statement = Parser.parse(text, pointer);
        if (!(statement.body() instanceof Syntax.Chain chain
                && chain.operators().equals(List.of(Token.TILDE)))) {
            throw InvalidInputException.at(
                    pointer, "a fit has one '~' between what is observed and the model, as in y ~ a*x + b");
        }
        List<Family> sides = expander(statement).families(chain.children(), statement.ranges());
        return new Fit(sides.get(0), sides.get(1));
    }

    /**
     * The fault that points at the first term of a formula above a {@link Graph#degree degree}, in the words "'x*y' at
     * column 3 {@code predicate}". The formula, an expression or a constraint, was written out before.
     */
    public InvalidInputException termAboveDegree(String text, String pointer, int degree, String predicate) {
        Statement statement = Parser.parse(text, pointer);
        Expander expander = new Expander(this, statement.source());
        expander.limitDegree(degree, predicate);
        Syntax body = statement.body();
        try {
            boolean hasSides = body instanceof Syntax.Chain chain && chain.isCondition();
            expander.families(hasSides ? body.children() : List.of(body), statement.ranges());
        } catch (InvalidInputException located) {
            return located;
        }
        return expander.fault(body, " " + predicate);
    }

    Workload workload() {
        return workload;
    }

    /** Refuses a statement that is too large before any of it is written out. */
    Expander expander(Statement statement) {
        Expander expander = new Expander(this, statement.source());
        new TermCounter(expander).charge(statement.body(), statement.ranges());
        return expander;
    }

    @Nullable
    Symbol find(String name) {
        Entry entry = entry(name);
        if (entry != null) {
            return entry.definition() == null ? entry.symbol() : definitions.resolve(name, entry.definition());
        }
        Optional<Symbol> found = Optional.empty();
        for (Scope scope = this; scope != null && found.isEmpty(); scope = scope.parent) {
            found = scope.fallback.apply(name);
        }
        return found.orElse(null);
    }

    @Nullable
    Statement findDefinition(String name) {
        Entry entry = entry(name);
        return entry == null ? null : entry.definition();
    }

    @Nullable
    Added findFunction(String name) {
        Added added = functions.get(name);
        return added != null || parent == null ? added : parent.findFunction(name);
    }

    List<String> names() {
        List<String> names = parent == null ? new ArrayList<>() : parent.names();
        names.addAll(entries.keySet());
        names.addAll(fallbackNames);
        return names;
    }

    List<String> functionNames() {
        List<String> names = parent == null ? new ArrayList<>() : parent.functionNames();
        names.addAll(functions.keySet());
        return names;
    }

    private @Nullable Entry entry(String name) {
        Entry entry = entries.get(name);
        return entry != null || parent == null ? entry : parent.entry(name);
    }

    private void add(String name, Entry entry) {
        if (!isName(name)) {
            throw InvalidInputException.at(
                    entry.pointer(),
                    Suggestions.quote(name)
                            + " cannot be a name in formulas; use letters, digits and _, and do not begin with a digit");
        }
        Entry earlier = entries.putIfAbsent(name, entry);
        if (earlier != null) {
            // A name that the kind itself provides has no place in the request.
            boolean isReserved = earlier.pointer().isEmpty() || entry.pointer().isEmpty();
            String clash = isReserved ? " has a meaning of its own here" : " is also declared at " + earlier.pointer();
            throw InvalidInputException.at(
                    entry.pointer().isEmpty() ? earlier.pointer() : entry.pointer(),
                    "the name " + Suggestions.quote(name) + clash);
        }
        definitions.forgetFailures();
    }

    private static Statement single(String text, String pointer) {
        Statement statement = Parser.parse(text, pointer);
        if (!statement.ranges().isEmpty()) {
            throw statement
                    .source()
                    .fault(
                            "a single expression is needed, but ranges follow",
                            statement.body().to(),
                            "; to add the members up, write sum(… for …)");
        }
        return statement;
    }
}
