package io.extremum.engine.expression.text;

import io.extremum.engine.input.InvalidInputException;
import io.extremum.engine.input.Suggestions;
import java.util.ArrayList;
import java.util.List;

/** Finds the node that a name with its indices stands for: an index, else a declared name, else pi. */
final class Names {
    private static final String PI = "pi";

    private Names() {}

    static int expand(Expander expander, Syntax.Name name) {
        int place = expander.indices().find(name.name());
        if (place >= 0) {
            checkRank(expander, name, 0);
            return expander.graph().constant(expander.indices().value(place));
        }
        Symbol symbol = expander.scope().find(name.name());
        if (symbol == null) {
            if (!name.name().equals(PI)) {
                throw unknown(expander, name);
            }
            symbol = Symbol.of(expander.graph().constant(Math.PI));
        }
        List<Integer> shape = symbol.shape();
        checkRank(expander, name, shape.size());
        int element = 0;
        for (int axis = 0; axis < shape.size(); axis++) {
            int index = expander.wholeNumber(name.children().get(axis));
            int length = shape.get(axis);
            if (index < 0 || index >= length) {
                String allowed = length == 0 ? "the array is empty" : "it must lie in 0.." + (length - 1);
                throw expander.fault(name, " is out of range: the index is " + index + ", but " + allowed);
            }
            element = element * length + index;
        }
        return symbol.nodes().applyAsInt(element);
    }

    private static void checkRank(Expander expander, Syntax.Name name, int rank) {
        if (name.children().size() != rank) {
            String quoted = Suggestions.quote(name.name());
            throw expander.fault(
                    name,
                    switch (rank) {
                        case 0 -> " takes no index, since " + quoted + " is a single value";
                        case 1 -> " needs one index, since " + quoted + " is an array";
                        default -> " needs " + rank + " indices, as in d[i][j], since " + quoted + " is a matrix";
                    });
        }
    }

    private static InvalidInputException unknown(Expander expander, Syntax.Name name) {
        List<String> known = new ArrayList<>(expander.scope().names());
        known.addAll(expander.indices().names());
        known.add(PI);
        String advice = Functions.names(expander.scope()).contains(name.name())
                ? "; it is a function, and needs its arguments in parentheses"
                : Suggestions.didYouMean(name.name(), known);
        if (name.name().equals("e")) {
            advice = "; write exp(x) for a power of Euler's number";
        }
        return expander.source().fault("unknown name " + Suggestions.quote(name.name()), name.from(), advice);
    }
}
