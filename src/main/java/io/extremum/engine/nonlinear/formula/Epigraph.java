package io.extremum.engine.nonlinear.formula;

import io.extremum.engine.expression.Graph;
import io.extremum.engine.expression.Op;
import io.extremum.engine.expression.Subgraph;
import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.nonlinear.formula.FormulaModel.Bounded;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Removes kinks exactly. Where a larger max(a, b) can only harm the objective and the constraints, a new variable t with
 * t ≥ a and t ≥ b may stand for it; likewise |a| = max(a, −a), and min where smaller harms. The new variables and rows come
 * after the model's own.
 */
public final class Epigraph {
    /** Ways in which a node can do harm: by rising, by falling, or either. */
    private static final int RISING = 1;

    private static final int FALLING = 2;
    private static final int EITHER = RISING | FALLING;

    private Epigraph() {}

    /** Empty if the model has no kink that can be removed. */
    public static Optional<FormulaModel> of(FormulaModel model) {
        Graph graph = model.graph();
        if (IntStream.range(0, graph.size()).noneMatch(node -> harmOfKink(graph.op(node)) != 0)) {
            return Optional.empty();
        }
        int[] harm = harms(model);
        int[] kinks = IntStream.range(0, harm.length)
                .filter(node -> harm[node] != 0 && harm[node] == harmOfKink(graph.op(node)))
                .toArray();
        return kinks.length == 0 ? Optional.empty() : Optional.of(lift(model, kinks));
    }

    private static int harmOfKink(Op op) {
        return op == Op.ABS || op == Op.MAX ? RISING : op == Op.MIN ? FALLING : 0;
    }

    /** Operands precede their users, so one sweep from the last node carries the harm down. */
    private static int[] harms(FormulaModel model) {
        Graph graph = model.graph();
        Bounded rows = model.rows();
        int[] harm = new int[graph.size()];
        harm[model.objective()] = model.maximize() ? FALLING : RISING;
        for (int i = 0; i < rows.count(); i++) {
            harm[rows.nodes()[i]] |=
                    (Double.isFinite(rows.upper()[i]) ? RISING : 0) | (Double.isFinite(rows.lower()[i]) ? FALLING : 0);
        }
        for (int node = harm.length - 1; node >= 0; node--) {
            int arity = harm[node] == 0 ? 0 : graph.op(node).arity();
            if (arity >= 1) {
                harm[graph.left(node)] |= passed(harm[node], slope(graph, node, true));
            }
            if (arity == 2) {
                harm[graph.right(node)] |= passed(harm[node], slope(graph, node, false));
            }
        }
        return harm;
    }

    private static int passed(int harm, double slope) {
        return harm == EITHER || slope == 0 ? EITHER : slope > 0 ? harm : EITHER - harm;
    }

    /** A number with the sign of the node's slope in one operand, or 0 if that is not known to have one sign. */
    private static double slope(Graph graph, int node, boolean inLeft) {
        return switch (graph.op(node)) {
            case ADD, MAX, MIN, EXP, SINH -> 1;
            case NEGATE -> -1;
            case SUBTRACT -> inLeft ? 1 : -1;
            case MULTIPLY -> constantOrZero(graph, inLeft ? graph.right(node) : graph.left(node));
            case DIVIDE -> inLeft ? constantOrZero(graph, graph.right(node)) : 0;
            default -> 0;
        };
    }

    private static double constantOrZero(Graph graph, int node) {
        return graph.isConstant(node) ? graph.value(node) : 0;
    }

    private static FormulaModel lift(FormulaModel model, int[] kinks) {
        Graph graph = model.graph().copy();
        int[] standIns = graph.inputs(kinks.length);
        int[] excesses = new int[2 * kinks.length];
        for (int k = 0; k < kinks.length; k++) {
            Op op = graph.op(kinks[k]);
            int first = graph.left(kinks[k]);
            int second = op == Op.ABS ? graph.negate(first) : graph.right(kinks[k]);
            excesses[2 * k] = op == Op.MIN ? graph.subtract(standIns[k], first) : graph.subtract(first, standIns[k]);
            excesses[2 * k + 1] =
                    op == Op.MIN ? graph.subtract(standIns[k], second) : graph.subtract(second, standIns[k]);
        }
        int[] roots = graph.substitute(join(model.roots(), excesses), kinks, standIns);
        Subgraph atStart = Subgraph.of(model.graph(), model.variables().nodes(), kinks);
        double[] values = atStart.values(model.startWithinBounds());
        double[] start = IntStream.range(0, kinks.length)
                .mapToDouble(k -> values[atStart.root(k)])
                .map(value -> Double.isFinite(value) ? value : 0)
                .toArray();
        IntFunction<String> names =
                k -> "an operand of " + model.graph().op(kinks[k]).label();
        return new FormulaModel(
                graph,
                extended(model.variables(), join(model.variables().nodes(), standIns), Double.POSITIVE_INFINITY, names),
                join(model.start(), start),
                roots[0],
                model.maximize(),
                extended(model.rows(), Arrays.copyOfRange(roots, 1, roots.length), 0, row -> names.apply(row / 2)));
    }

    private static Bounded extended(Bounded own, int[] nodes, double upper, IntFunction<String> names) {
        int added = nodes.length - own.count();
        return new Bounded(
                nodes,
                join(own.lower(), Vectors.filled(added, Double.NEGATIVE_INFINITY)),
                join(own.upper(), Vectors.filled(added, upper)),
                k -> k < own.count() ? own.name(k) : names.apply(k - own.count()));
    }

    private static int[] join(int[] first, int[] second) {
        return IntStream.concat(Arrays.stream(first), Arrays.stream(second)).toArray();
    }

    private static double[] join(double[] first, double[] second) {
        double[] both = Arrays.copyOf(first, first.length + second.length);
        System.arraycopy(second, 0, both, first.length, second.length);
        return both;
    }
}
