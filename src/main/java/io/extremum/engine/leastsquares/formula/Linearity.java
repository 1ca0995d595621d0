package io.extremum.engine.leastsquares.formula;

import io.extremum.engine.expression.Graph;
import io.extremum.engine.expression.Op;
import io.extremum.engine.expression.Subgraph;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;

/** Tells from its form in which parameters a set of expressions is affine. Other inputs, such as columns, count as data. */
public final class Linearity {
    /** The search for linear parameters walks the expressions once for each. */
    private static final int MOST_SEARCHED = 100;

    private static final int CURVED = 2;

    private final Subgraph part;

    public Linearity(Graph graph, int[] parameters, int[] roots) {
        part = Subgraph.of(graph, parameters, roots);
    }

    public boolean isLinear() {
        return isAffineIn(parameter -> true);
    }

    /** A set in which the expressions are jointly affine and that no further parameter can join, earliest first. */
    public int[] linearParameters() {
        BitSet chosen = new BitSet();
        for (int j = 0; j < part.inputCount() && part.inputCount() <= MOST_SEARCHED; j++) {
            chosen.set(j);
            chosen.set(j, isAffineIn(chosen::get));
        }
        return chosen.stream().toArray();
    }

    private boolean isAffineIn(IntPredicate varies) {
        int[] degree = new int[part.size()];
        for (int k = 0; k < degree.length; k++) {
            degree[k] = k < part.inputCount() ? (varies.test(k) ? 1 : 0) : degreeOfOperation(k, degree);
        }
        return Arrays.stream(part.atRoots(degree)).allMatch(value -> value < CURVED);
    }

    private int degreeOfOperation(int k, int[] degree) {
        Op op = part.op(k);
        if (op == Op.CONSTANT || op == Op.INPUT) {
            return 0;
        }
        int left = degree[part.left(k)];
        int right = degree[part.right(k)];
        return switch (op) {
            case ADD, SUBTRACT, NEGATE -> Math.max(left, right);
            case MULTIPLY -> Math.min(CURVED, left + right);
            case DIVIDE -> right == 0 ? left : CURVED;
            case MASK -> left == 0 ? right : CURVED;
            default -> left + right == 0 ? 0 : CURVED;
        };
    }
}
