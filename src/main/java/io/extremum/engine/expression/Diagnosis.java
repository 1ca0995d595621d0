package io.extremum.engine.expression;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** Traces a value or a derivative that is not finite to the operation where it began. For messages, not for loops. */
public final class Diagnosis {
    private static final MathContext SHOWN_DIGITS = new MathContext(6);
    private static final int UNUSED = Integer.MAX_VALUE;

    /**
     * Where a failure begins.
     *
     * @param root which of the expressions fails
     * @param cause the operation with its numbers, and what is wrong with it
     * @param inputs the inputs on which that operation depends, by their place in the list
     */
    public record Finding(int root, String cause, int[] inputs) {}

    private final Subgraph part;
    private final double[] values;

    private Diagnosis(Graph graph, int[] roots, int[] inputs, double[] point) {
        part = Subgraph.of(graph, inputs, roots);
        values = part.values(point);
    }

    /** The first failure of a value, or else of a first derivative, or else of a second one. */
    public static Optional<Finding> find(Graph graph, int[] roots, int[] inputs, double[] point) {
        Diagnosis diagnosis = new Diagnosis(graph, roots, inputs, point);
        return diagnosis.inValues().or(diagnosis::inDerivatives);
    }

    /** Such as "log(-2) is undefined"; empty if the expression is finite at this point. */
    public static Optional<String> ofValue(Graph graph, int root, int[] inputs, double[] point) {
        return new Diagnosis(graph, new int[] {root}, inputs, point).inValues().map(Finding::cause);
    }

    /** Why an expression was not folded to a constant; empty if that is because it holds an unknown. */
    public static Optional<String> ofConstant(Graph graph, int root) {
        Diagnosis diagnosis = new Diagnosis(graph, new int[] {root}, new int[0], new double[0]);
        boolean holdsUnknown =
                IntStream.range(0, diagnosis.part.size()).anyMatch(k -> diagnosis.part.op(k) == Op.INPUT);
        return holdsUnknown ? Optional.empty() : diagnosis.inValues().map(Finding::cause);
    }

    /** Such as "sqrt(0) has no finite derivative"; empty if every operation in use is twice differentiable here. */
    public static Optional<String> ofDerivatives(Graph graph, int root, int[] inputs, double[] point) {
        return new Diagnosis(graph, new int[] {root}, inputs, point)
                .inDerivatives()
                .map(Finding::cause);
    }

    private Optional<Finding> inValues() {
        return IntStream.range(0, part.rootCount())
                .filter(root -> !Double.isFinite(values[part.root(root)]))
                .mapToObj(this::trace)
                .findFirst();
    }

    private Finding trace(int root) {
        int k = part.root(root);
        while (part.op(k).arity() > 0) {
            int operand = Double.isFinite(values[part.left(k)]) ? part.right(k) : part.left(k);
            if (Double.isFinite(values[operand])) {
                return finding(root, k, Double.isNaN(values[k]) ? " is undefined" : " is infinite");
            }
            k = operand;
        }
        return new Finding(root, "it uses the value " + values[k], inputsOf(k));
    }

    private Optional<Finding> inDerivatives() {
        int[] lastInput = part.lastInputs();
        int[] usedBy = new int[part.size()];
        Arrays.fill(usedBy, UNUSED);
        for (int root = part.rootCount() - 1; root >= 0; root--) {
            usedBy[part.root(root)] = root;
        }
        LocalSlopes slopes = new LocalSlopes();
        int second = UNUSED;
        for (int k = part.size() - 1; k >= part.inputCount(); k--) {
            if (usedBy[k] == UNUSED || lastInput[k] < 0 || !Double.isFinite(values[k])) {
                continue;
            }
            int a = part.left(k);
            int b = part.right(k);
            slopes.set(part.op(k), values[a], values[b], values[k], lastInput[a] >= 0, lastInput[b] >= 0);
            if (part.op(k) != Op.MASK && !Double.isFinite(slopes.left() + slopes.right())) {
                return Optional.of(finding(usedBy[k], k, " has no finite derivative"));
            }
            if (!Double.isFinite(slopes.leftLeft() + slopes.leftRight() + slopes.rightRight())) {
                second = k;
            }
            boolean chooses = part.op(k).isNonsmooth() || part.op(k) == Op.MASK;
            usedBy[a] = chooses && slopes.left() == 0 ? usedBy[a] : Math.min(usedBy[a], usedBy[k]);
            usedBy[b] = chooses && slopes.right() == 0 ? usedBy[b] : Math.min(usedBy[b], usedBy[k]);
        }
        return second == UNUSED
                ? Optional.empty()
                : Optional.of(finding(usedBy[second], second, " has no finite second derivative"));
    }

    private Finding finding(int root, int k, String fault) {
        return new Finding(root, show(part.op(k), values[part.left(k)], values[part.right(k)]) + fault, inputsOf(k));
    }

    private int[] inputsOf(int position) {
        boolean[] isBelow = new boolean[part.size()];
        isBelow[position] = true;
        for (int k = position; k >= part.inputCount(); k--) {
            if (isBelow[k] && part.op(k).arity() > 0) {
                isBelow[part.left(k)] = true;
                isBelow[part.right(k)] = true;
            }
        }
        return IntStream.range(0, part.inputCount()).filter(j -> isBelow[j]).toArray();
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
}
