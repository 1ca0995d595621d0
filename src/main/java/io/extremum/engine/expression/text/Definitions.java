package io.extremum.engine.expression.text;

import io.extremum.engine.input.InvalidInputException;
import io.extremum.engine.input.Suggestions;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The definitions as one scope sees them, each written out once, on first use. Those that a definition needs are
 * written out before it, from a stack, so a chain may be of any length.
 */
final class Definitions {
    private static final int MOST_NAMES_SHOWN = 8;

    private record Open(String name, Statement statement, Iterator<String> needs) {}

    private final Scope scope;
    private final Map<String, Symbol> done = new HashMap<>();
    private final Map<String, InvalidInputException> failed = new HashMap<>();
    private final Set<String> underWay = new LinkedHashSet<>();

    Definitions(Scope scope) {
        this.scope = scope;
    }

    Symbol resolve(String name, Statement statement) {
        Symbol symbol = done.get(name);
        if (symbol != null) {
            return symbol;
        }
        Deque<Open> path = new ArrayDeque<>();
        try {
            path.push(open(name, statement));
            while (true) {
                Open top = path.getFirst();
                if (top.needs().hasNext()) {
                    String next = top.needs().next();
                    Statement needed = scope.findDefinition(next);
                    if (needed != null && !done.containsKey(next)) {
                        path.push(open(next, needed));
                    }
                    continue;
                }
                symbol = writeOut(top.statement());
                done.put(top.name(), symbol);
                underWay.remove(path.pop().name());
                if (path.isEmpty()) {
                    return symbol;
                }
            }
        } catch (InvalidInputException e) {
            for (Open open : path) {
                failed.put(open.name(), e);
                underWay.remove(open.name());
            }
            throw e;
        }
    }

    /** Lets a definition that failed be tried again, since a name that it lacked may now be there. */
    void forgetFailures() {
        failed.clear();
    }

    private Open open(String name, Statement statement) {
        InvalidInputException failure = failed.get(name);
        if (failure != null) {
            throw failure;
        }
        if (!underWay.add(name)) {
            throw cycle(name, statement);
        }
        Set<String> needs = new LinkedHashSet<>();
        collect(new Syntax.Aggregate(0, 0, "", statement.body(), statement.ranges()), new ArrayList<>(), needs);
        return new Open(name, statement, needs.iterator());
    }

    /** The arguments of an added function are left out: it may look their names up in another scope. */
    private void collect(Syntax syntax, List<String> indices, Set<String> needs) {
        if (syntax instanceof Syntax.Application call && scope.findFunction(call.name()) != null) {
            return;
        }
        if (syntax instanceof Syntax.Name name && !indices.contains(name.name())) {
            needs.add(name.name());
        }
        int outer = indices.size();
        if (syntax instanceof Syntax.Aggregate aggregate) {
            aggregate.ranges().forEach(range -> indices.add(range.index()));
        }
        for (Syntax child : syntax.children()) {
            collect(child, indices, needs);
        }
        indices.subList(outer, indices.size()).clear();
    }

    private Symbol writeOut(Statement statement) {
        Expander expander = scope.expander(statement);
        Family family = expander.uncertainly(() ->
                expander.families(List.of(statement.body()), statement.ranges()).get(0));
        return Symbol.of(shapeOf(family, statement.source()), family.nodes());
    }

    /** A family is an array only if each member's indices are its place in it. */
    private static List<Integer> shapeOf(Family family, Source source) {
        Integer[] shape = new Integer[family.rank()];
        for (int axis = 0; axis < shape.length; axis++) {
            shape[axis] = family.size() == 0 ? 0 : family.indices()[family.indices().length - shape.length + axis] + 1;
        }
        for (int member = 0; member < family.size(); member++) {
            int rest = member;
            for (int axis = shape.length - 1; axis >= 0; axis--) {
                if (shape[axis] <= 0 || family.indices()[member * shape.length + axis] != rest % shape[axis]) {
                    throw InvalidInputException.at(
                            source.pointer(),
                            "a definition with ranges is an array, so each range must count from 0 without gaps, and all rows must be of one length");
                }
                rest /= shape[axis];
            }
        }
        return List.of(shape);
    }

    private InvalidInputException cycle(String name, Statement statement) {
        List<String> loop = underWay.stream()
                .dropWhile(earlier -> !earlier.equals(name))
                .limit(MOST_NAMES_SHOWN)
                .map(Suggestions::quote)
                .toList();
        String gap = loop.size() == MOST_NAMES_SHOWN ? " → …" : "";
        return InvalidInputException.at(
                statement.source().pointer(),
                "the definitions form a cycle: " + String.join(" → ", loop) + gap + " → " + Suggestions.quote(name));
    }
}
