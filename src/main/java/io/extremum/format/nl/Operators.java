package io.extremum.format.nl;

import io.extremum.engine.expression.Graph;
import io.extremum.engine.expression.Op;
import org.jspecify.annotations.Nullable;

/** The operators of the format, by their numbers. */
final class Operators {
    static final int UNKNOWN = 0;
    /** As an arity: the count of operands follows the operator. */
    static final int COUNTED = -1;
    /** Its count is that of its slopes; the operands are slopes and breakpoints in turn, then the argument. */
    static final int PIECEWISE_LINEAR = 64;

    private Operators() {}

    static int arity(int code) {
        return switch (code) {
            case 11, 12, 54, 70, 71, PIECEWISE_LINEAR -> COUNTED;
            case 14, 34 -> 1;
            case 4, 6, 20, 21, 22, 23, 24, 28, 29, 30, 55, 73 -> 2;
            case 35, 72 -> 3;
            default -> {
                Op op = plain(code);
                yield op == null ? UNKNOWN : op.arity();
            }
        };
    }

    static int apply(Graph g, int code, int[] operands) {
        int a = operands[0];
        int b = operands[operands.length - 1];
        Op op = plain(code);
        if (op != null) {
            return g.apply(op, a, b);
        }
        return switch (code) {
            case 4 -> g.subtract(a, g.multiply(b, truncate(g, g.divide(a, b)))); // mod
            case 6 -> g.apply(Op.MAX, g.subtract(a, b), Graph.ZERO); // less
            case 11, 21, 70 -> fold(g, Op.MIN, operands, 0, operands.length); // min, and, forall
            case 12, 20, 71 -> fold(g, Op.MAX, operands, 0, operands.length); // max, or, exists
            case 14 -> g.negate(g.apply(Op.FLOOR, g.negate(a))); // ceil
            case 22 -> g.less(a, b);
            case 23 -> g.lessOrEqual(a, b);
            case 24, 73 -> g.equal(a, b);
            case 28 -> g.lessOrEqual(b, a);
            case 29 -> g.less(b, a);
            case 30 -> g.not(g.equal(a, b));
            case 34 -> g.not(a);
            case 35, 72 -> g.select(a, operands[1], b);
            case 54 -> g.sum(operands);
            case 55 -> truncate(g, g.divide(a, b)); // div
            case PIECEWISE_LINEAR -> piecewiseLinear(g, operands);
            default -> throw new IllegalArgumentException("operator " + code);
        };
    }

    private static @Nullable Op plain(int code) {
        return switch (code) {
            case 0 -> Op.ADD;
            case 1 -> Op.SUBTRACT;
            case 2 -> Op.MULTIPLY;
            case 3 -> Op.DIVIDE;
            case 5 -> Op.POWER;
            case 13 -> Op.FLOOR;
            case 15 -> Op.ABS;
            case 16 -> Op.NEGATE;
            case 37 -> Op.TANH;
            case 38 -> Op.TAN;
            case 39 -> Op.SQRT;
            case 40 -> Op.SINH;
            case 41 -> Op.SIN;
            case 42 -> Op.LOG10;
            case 43 -> Op.LOG;
            case 44 -> Op.EXP;
            case 45 -> Op.COSH;
            case 46 -> Op.COS;
            case 47 -> Op.ATANH;
            case 48 -> Op.ATAN2;
            case 49 -> Op.ATAN;
            case 50 -> Op.ASINH;
            case 51 -> Op.ASIN;
            case 52 -> Op.ACOSH;
            case 53 -> Op.ACOS;
            default -> null;
        };
    }

    /** By halves, since each link of a chain would hold a gradient of its own. */
    private static int fold(Graph g, Op op, int[] operands, int from, int to) {
        int middle = (from + to) >>> 1;
        return middle == from
                ? operands[from]
                : g.apply(op, fold(g, op, operands, from, middle), fold(g, op, operands, middle, to));
    }

    private static int truncate(Graph g, int a) {
        return g.multiply(g.apply(Op.SIGN, a), g.apply(Op.FLOOR, g.apply(Op.ABS, a)));
    }

    /** The function is 0 at 0: s₀x + Σ (sₖ₊₁ − sₖ)(max(x, bₖ) − max(0, bₖ)). */
    private static int piecewiseLinear(Graph g, int[] operands) {
        int x = operands[operands.length - 1];
        int result = g.multiply(operands[0], x);
        for (int k = 1; k < operands.length - 1; k += 2) {
            int beyond = g.subtract(g.apply(Op.MAX, x, operands[k]), g.apply(Op.MAX, Graph.ZERO, operands[k]));
            result = g.add(result, g.multiply(g.subtract(operands[k + 1], operands[k - 1]), beyond));
        }
        return result;
    }
}
