package io.extremum.engine.expression;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * Expressions with every if, abs, sign, min and max held on one branch, so that they are smooth across a switch.
 *
 * <p>Where each input {@code sides[i]} is the sign (−1, 0 or 1) of {@code switches[i]}, the frozen roots equal the
 * originals. A switching function may depend on the sides before its own, so settle them in order.
 *
 * @param switches the functions whose signs choose the branches, themselves frozen
 * @param sides a new input for each switch
 * @param roots the frozen expressions
 */
public record Branches(int[] switches, int[] sides, int[] roots) {

    public static Branches freeze(Graph graph, int... roots) {
        Subgraph part = Subgraph.of(graph, new int[0], roots);
        Map<Integer, Integer> sideOf = new HashMap<>();
        IntList switches = new IntList();
        int[] frozen = new int[part.size()];
        for (int k = 0; k < frozen.length; k++) {
            Op op = part.op(k);
            int a = frozen[part.left(k)];
            int b = frozen[part.right(k)];
            if (op.arity() == 0) {
                frozen[k] = part.node(k);
            } else if (!op.isNonsmooth() || op == Op.FLOOR) {
                frozen[k] = graph.apply(op, a, b);
            } else {
                int side = sideOf.computeIfAbsent(op.arity() == 2 ? graph.subtract(a, b) : a, function -> {
                    switches.add(function);
                    return graph.input();
                });
                frozen[k] = onSide(graph, op, side, a, b);
            }
        }
        int[] functions = switches.toArray();
        return new Branches(functions, Arrays.stream(functions).map(sideOf::get).toArray(), part.atRoots(frozen));
    }

    private static int onSide(Graph graph, Op op, int side, int a, int b) {
        return switch (op) {
            case ABS -> graph.multiply(side, a);
            case SIGN -> side;
            case MAX -> graph.select(graph.apply(Op.NONNEGATIVE, side), a, b);
            case MIN -> graph.select(graph.apply(Op.POSITIVE, side), b, a);
            default -> graph.apply(op, side);
        };
    }
}
