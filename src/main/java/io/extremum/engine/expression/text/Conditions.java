package io.extremum.engine.expression.text;

import io.extremum.engine.expression.Graph;
import io.extremum.engine.expression.Op;
import io.extremum.engine.expression.text.Syntax.Chain;

/** Comparisons and their joins, as nodes that are 1 or 0. What a constant part rules out is not looked at. */
final class Conditions {
    private Conditions() {}

    static int expand(Expander expander, Syntax syntax) {
        if (!(syntax instanceof Chain chain && chain.isCondition())
                || chain.operators().contains(Token.TILDE)) {
            throw expander.fault(syntax, " must be a comparison, such as a < b");
        }
        return chain.operators().get(0).isLogical() ? join(expander, chain) : compare(expander, chain);
    }

    static int choose(Expander expander, Syntax test, Syntax then, Syntax otherwise) {
        int condition = expand(expander, test);
        Graph graph = expander.graph();
        if (graph.isConstant(condition)) {
            Syntax taken = condition == Graph.ONE ? then : otherwise;
            return expander.expand(taken);
        }
        return expander.uncertainly(() -> graph.select(condition, expander.expand(then), expander.expand(otherwise)));
    }

    private static int join(Expander expander, Chain chain) {
        Graph graph = expander.graph();
        // a or b = not (not a and not b)
        boolean negates = chain.operators().get(0) == Token.OR;
        int all = Graph.ONE;
        for (int k = 0; k < chain.children().size() && all != Graph.ZERO; k++) {
            int part = expand(expander, chain.children().get(k));
            all = graph.apply(Op.MASK, all, negates ? graph.not(part) : part);
        }
        return negates ? graph.not(all) : all;
    }

    private static int compare(Expander expander, Chain chain) {
        Graph graph = expander.graph();
        int all = Graph.ONE;
        int left = expander.expand(chain.children().get(0));
        for (int k = 1; k < chain.children().size() && all != Graph.ZERO; k++) {
            int right = expander.expand(chain.children().get(k));
            all = graph.apply(
                    Op.MASK, all, relate(graph, left, chain.operators().get(k - 1), right));
            left = right;
        }
        return all;
    }

    private static int relate(Graph graph, int left, Token relation, int right) {
        int a = left;
        int b = right;
        if (graph.isConstant(a) && graph.isConstant(b)) {
            // Only their order matters, and the difference of infinite constants would not fold.
            a = graph.constant(Integer.signum(Double.compare(graph.value(a), graph.value(b))));
            b = Graph.ZERO;
        }
        return switch (relation) {
            case LESS -> graph.less(a, b);
            case AT_MOST -> graph.lessOrEqual(a, b);
            case GREATER -> graph.less(b, a);
            case AT_LEAST -> graph.lessOrEqual(b, a);
            case UNEQUAL -> graph.not(graph.equal(a, b));
            default -> graph.equal(a, b);
        };
    }
}
