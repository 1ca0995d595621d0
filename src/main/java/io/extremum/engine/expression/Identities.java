package io.extremum.engine.expression;

import static io.extremum.engine.expression.Graph.MINUS_ONE;
import static io.extremum.engine.expression.Graph.ONE;
import static io.extremum.engine.expression.Graph.ZERO;

/** Rewrites that save a node and change no rounding. None reorders a sum. */
final class Identities {
    static final int NONE = -1;

    private Identities() {}

    static int simplify(Graph graph, Op op, int a, int b) {
        return switch (op) {
            case ADD -> sum(graph, a, b);
            case SUBTRACT -> difference(graph, a, b);
            case MULTIPLY -> a == b ? graph.square(a) : product(graph, Math.min(a, b), Math.max(a, b));
            case MASK -> graph.isConstant(a) || graph.isConstant(b) ? graph.multiply(a, b) : NONE;
            case DIVIDE -> b == ONE ? a : b == MINUS_ONE ? graph.negate(a) : NONE;
            case POWER -> graph.isConstant(b) ? power(graph, a, graph.value(b)) : NONE;
            case NEGATE -> isNegation(graph, a) ? graph.left(a) : NONE;
            case SQUARE -> isNegation(graph, a) || graph.op(a) == Op.ABS ? graph.square(graph.left(a)) : NONE;
            case MIN, MAX -> a == b ? a : NONE;
            default -> NONE;
        };
    }

    private static int sum(Graph graph, int a, int b) {
        if (a == ZERO || b == ZERO) {
            return a == ZERO ? b : a;
        }
        if (isNegation(graph, b)) {
            return graph.subtract(a, graph.left(b));
        }
        return isNegation(graph, a) ? graph.subtract(b, graph.left(a)) : NONE;
    }

    private static int difference(Graph graph, int a, int b) {
        if (a == b) {
            return ZERO;
        }
        if (a == ZERO || b == ZERO) {
            return b == ZERO ? a : graph.negate(b);
        }
        return isNegation(graph, b) ? graph.add(a, graph.left(b)) : NONE;
    }

    /** The constants 0, 1 and −1 are the first nodes, so only the smaller operand can be one of them. */
    private static int product(Graph graph, int smaller, int larger) {
        return switch (smaller) {
            case ZERO -> ZERO;
            case ONE -> larger;
            case MINUS_ONE -> graph.negate(larger);
            default -> NONE;
        };
    }

    private static int power(Graph graph, int base, double exponent) {
        if (exponent == 0 || exponent == 1) {
            return exponent == 0 ? ONE : base;
        }
        if (exponent == 2 || exponent == 0.5) {
            return graph.apply(exponent == 2 ? Op.SQUARE : Op.SQRT, base);
        }
        return exponent == -1 ? graph.divide(ONE, base) : NONE;
    }

    private static boolean isNegation(Graph graph, int node) {
        return graph.op(node) == Op.NEGATE;
    }
}
