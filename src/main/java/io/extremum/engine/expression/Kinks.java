package io.extremum.engine.expression;

import java.util.Optional;

/** Finds where a point sits on a kink or a jump, so that the derivatives there describe only one side. */
public final class Kinks {
    /** A method that converges to a kink stops about this near it. */
    private static final double NEAR = 1e-6;

    private Kinks() {}

    /** The first such operation, as in "abs(0)". A root of exactly 0, as in the length of a zero vector, counts too. */
    public static Optional<String> at(Graph graph, int[] roots, int[] inputs, double[] point) {
        if (!mayHaveAny(graph)) {
            return Optional.empty();
        }
        Subgraph part = Subgraph.of(graph, inputs, roots);
        double[] values = part.values(point);
        for (int k = inputs.length; k < values.length; k++) {
            Op op = part.op(k);
            double a = values[part.left(k)];
            double b = values[part.right(k)];
            if (op.isNonsmooth() ? isNearSwitch(op, a, b) : isRoot(graph, part.node(k)) && a == 0) {
                return Optional.of(op.isStep() ? "a switch of 'if' or 'sign'" : Diagnosis.show(op, a, b));
            }
        }
        return Optional.empty();
    }

    private static boolean mayHaveAny(Graph graph) {
        for (int node = 0; node < graph.size(); node++) {
            if (graph.op(node).isNonsmooth() || isRoot(graph, node)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isRoot(Graph graph, int node) {
        return graph.op(node) == Op.SQRT || (graph.op(node) == Op.POWER && Slopes.masks(graph, node));
    }

    private static boolean isNearSwitch(Op op, double a, double b) {
        double switchesAt = op.arity() == 2 ? b : op == Op.FLOOR ? Math.rint(a) : 0;
        return Math.abs(a - switchesAt) <= NEAR * Math.max(1, Math.abs(switchesAt));
    }
}
