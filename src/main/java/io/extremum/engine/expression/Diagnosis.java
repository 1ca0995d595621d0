package io.extremum.engine.expression;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;

/** Traces a value or a derivative that is not finite to the operation where it began. For messages, not for loops. */
public final class Diagnosis {
    private static final MathContext SHOWN_DIGITS = new MathContext(6);

    private Diagnosis() {}

    /** Such as "log(-2) is undefined"; empty if the expression is finite at this point. */
    public static Optional<String> ofValue(Graph graph, int root, int[] inputs, double[] point) {
        Subgraph part = Subgraph.of(graph, inputs, root);
        double[] values = part.values(point);
        int k = part.root(0);
        if (Double.isFinite(values[k])) {
            return Optional.empty();
        }
        while (part.op(k).arity() > 0) {
            int operand = Double.isFinite(values[part.left(k)]) ? part.right(k) : part.left(k);
            if (Double.isFinite(values[operand])) {
                String outcome = Double.isNaN(values[k]) ? " is undefined" : " is infinite";
                return Optional.of(show(part, k, values) + outcome);
            }
            k = operand;
        }
        return Optional.of("it uses the value " + values[k]);
    }

    /** Such as "sqrt(0) has no finite derivative"; empty if every operation in use is twice differentiable here. */
    public static Optional<String> ofDerivatives(Graph graph, int root, int[] inputs, double[] point) {
        Subgraph part = Subgraph.of(graph, inputs, root);
        double[] values = part.values(point);
        int[] lastInput = part.lastInputs();
        boolean[] inUse = new boolean[part.size()];
        inUse[part.root(0)] = true;
        LocalSlopes slopes = new LocalSlopes();
        String second = null;
        for (int k = part.size() - 1; k >= inputs.length; k--) {
            if (!inUse[k] || lastInput[k] < 0 || !Double.isFinite(values[k])) {
                continue;
            }
            int a = part.left(k);
            int b = part.right(k);
            slopes.set(part.op(k), values[a], values[b], values[k], lastInput[a] >= 0, lastInput[b] >= 0);
            if (part.op(k) != Op.MASK && !Double.isFinite(slopes.left() + slopes.right())) {
                return Optional.of(show(part, k, values) + " has no finite derivative");
            }
            if (!Double.isFinite(slopes.leftLeft() + slopes.leftRight() + slopes.rightRight())) {
                second = show(part, k, values) + " has no finite second derivative";
            }
            boolean isSilent = part.op(k).isStep() || (part.op(k) == Op.MASK && values[k] == 0);
            inUse[a] |= !isSilent || slopes.left() != 0;
            inUse[b] |= !isSilent || slopes.right() != 0;
        }
        return Optional.ofNullable(second);
    }

    /** An operation on numbers, written as in a formula. */
    public static String show(Op op, double a, double b) {
        String left = a < 0 ? "(" + show(a) + ")" : show(a);
        String right = b < 0 ? "(" + show(b) + ")" : show(b);
        return switch (op) {
            case ADD -> left + " + " + right;
            case SUBTRACT -> left + " - " + right;
            case MULTIPLY, MASK -> left + " * " + right;
            case DIVIDE -> left + " / " + right;
            case POWER -> left + "^" + right;
            case SQUARE -> left + "^2";
            default -> op.label() + "(" + show(a) + (op.arity() == 2 ? ", " + show(b) : "") + ")";
        };
    }

    /** A number to six digits, without needless zeros. */
    public static String show(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded = new BigDecimal(value, SHOWN_DIGITS).stripTrailingZeros();
        return rounded.scale() < 0 && Math.abs(value) < 1e9 ? rounded.toPlainString() : rounded.toString();
    }

    private static String show(Subgraph part, int k, double[] values) {
        return show(part.op(k), values[part.left(k)], values[part.right(k)]);
    }
}
