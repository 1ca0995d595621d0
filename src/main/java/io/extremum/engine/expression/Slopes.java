package io.extremum.engine.expression;

import static io.extremum.engine.expression.Graph.MINUS_ONE;
import static io.extremum.engine.expression.Graph.ONE;
import static io.extremum.engine.expression.Graph.ZERO;

/** The derivative of each operation with respect to each operand, as a node. */
final class Slopes {
    private Slopes() {}

    /** ∂node/∂a for node = op(a, b). */
    static int byLeft(Graph g, int node) {
        int a = g.left(node);
        int b = g.right(node);
        return switch (g.op(node)) {
            case CONSTANT, INPUT, SIGN, FLOOR, POSITIVE, NONNEGATIVE -> ZERO;
            case ADD, SUBTRACT -> ONE;
            case MULTIPLY, MASK -> b;
            case DIVIDE -> g.divide(ONE, b);
            case POWER -> g.apply(Op.MASK, b, g.power(a, g.subtract(b, ONE)));
            case ATAN2 -> g.divide(b, g.add(g.square(a), g.square(b)));
            case MIN -> g.lessOrEqual(a, b);
            case MAX -> g.lessOrEqual(b, a);
            case NEGATE -> MINUS_ONE;
            case SQUARE -> g.scale(2, a);
            case SQRT -> g.divide(g.constant(0.5), node);
            case EXP -> node;
            case LOG -> g.divide(ONE, a);
            case LOG10 -> g.divide(g.constant(1 / Math.log(10)), a);
            case SIN -> g.apply(Op.COS, a);
            case COS -> g.negate(g.apply(Op.SIN, a));
            case TAN -> g.add(ONE, g.square(node));
            case ASIN -> inverseRoot(g, g.subtract(ONE, g.square(a)));
            case ACOS -> g.negate(inverseRoot(g, g.subtract(ONE, g.square(a))));
            case ATAN -> g.divide(ONE, g.add(ONE, g.square(a)));
            case SINH -> g.apply(Op.COSH, a);
            case COSH -> g.apply(Op.SINH, a);
            case TANH -> g.subtract(ONE, g.square(node));
            case ASINH -> inverseRoot(g, g.add(g.square(a), ONE));
            case ACOSH -> inverseRoot(g, g.subtract(g.square(a), ONE));
            case ATANH -> g.divide(ONE, g.subtract(ONE, g.square(a)));
            case ERF -> g.scale(Arithmetic.ERF_SLOPE, g.apply(Op.EXP, g.negate(g.square(a))));
            case ABS -> g.apply(Op.SIGN, a);
        };
    }

    /** ∂node/∂b for node = op(a, b); 0 for an operation of one operand. */
    static int byRight(Graph g, int node) {
        int a = g.left(node);
        int b = g.right(node);
        return switch (g.op(node)) {
            case ADD -> ONE;
            case SUBTRACT -> MINUS_ONE;
            case MULTIPLY, MASK -> a;
            case DIVIDE -> g.negate(g.divide(node, b));
            case POWER -> g.apply(Op.MASK, node, g.apply(Op.LOG, a));
            case ATAN2 -> g.negate(g.divide(a, g.add(g.square(a), g.square(b))));
            case MIN, MAX -> g.not(byLeft(g, node));
            default -> ZERO;
        };
    }

    /** Whether a zero on either side of the chain rule must silence the other side from this node on. */
    static boolean masks(Graph g, int node) {
        Op op = g.op(node);
        if (op == Op.POWER && g.isConstant(g.right(node))) {
            return g.value(g.right(node)) % 1 != 0;
        }
        return op.isSingular() || op == Op.MIN || op == Op.MAX;
    }

    private static int inverseRoot(Graph g, int a) {
        return g.divide(ONE, g.apply(Op.SQRT, a));
    }
}
