package io.extremum.engine.control.reformulation;

import io.extremum.engine.control.model.Condition;
import io.extremum.engine.expression.Graph;
import io.extremum.engine.expression.Op;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Replaces abs, max and min by slacks where an expression is pushed against them. If smaller is better, |e| becomes a
 * with a ≥ e and a ≥ −e, which is smooth and has the same optimum.
 */
final class KinkLifter {
    /** Deeper sums are left as they are, to spare the stack. */
    private static final int DEEPEST = 1000;

    /** The input node that stands for a kink, and its sides: it is at least both for a sign of 1, else at most. */
    record Slack(int node, int kink, int sign, int first, int second) {
        List<Condition> conditions(Graph graph) {
            double lower = sign > 0 ? 0 : Double.NEGATIVE_INFINITY;
            double upper = sign > 0 ? Double.POSITIVE_INFINITY : 0;
            return IntStream.of(first, second)
                    .mapToObj(side -> new Condition("abs, min or max", graph.subtract(node, side), lower, upper))
                    .toList();
        }
    }

    private record Visit(int node, int sign) {}

    final List<Slack> slacks = new ArrayList<>();

    private final Graph graph;
    private final IntPredicate isWanted;
    private final Map<Visit, Integer> lifted = new HashMap<>();

    /** Only the kinks that pass the test are lifted. */
    KinkLifter(Graph graph, IntPredicate isWanted) {
        this.graph = graph;
        this.isWanted = isWanted;
    }

    /** The sign is 1 if smaller is better, −1 if larger is, and 0 if neither. */
    int lift(int node, int sign) {
        return lift(node, sign, 0);
    }

    /** The sign of a constraint, for which one direction may be the safe one. */
    static int signOf(Condition condition) {
        return (Double.isFinite(condition.upper()) ? 1 : 0) - (Double.isFinite(condition.lower()) ? 1 : 0);
    }

    private int lift(int node, int sign, int depth) {
        if (sign == 0 || depth > DEEPEST || graph.op(node).arity() == 0) {
            return node;
        }
        Visit visit = new Visit(node, sign);
        Integer known = lifted.get(visit);
        if (known == null) {
            known = rebuild(node, sign, depth + 1);
            lifted.put(visit, known);
        }
        return known;
    }

    private int rebuild(int node, int sign, int depth) {
        int a = graph.left(node);
        int b = graph.right(node);
        Op op = graph.op(node);
        return switch (op) {
            case ADD -> graph.add(lift(a, sign, depth), lift(b, sign, depth));
            case SUBTRACT -> graph.subtract(lift(a, sign, depth), lift(b, -sign, depth));
            case NEGATE -> graph.negate(lift(a, -sign, depth));
            case MULTIPLY ->
                graph.multiply(lift(a, sign * signOfConstant(b), depth), lift(b, sign * signOfConstant(a), depth));
            case DIVIDE -> graph.divide(lift(a, sign * signOfConstant(b), depth), b);
            case ABS -> sign > 0 && isWanted.test(node) ? slack(node, sign, a, graph.negate(a)) : node;
            case MAX, MIN ->
                sign == (op == Op.MAX ? 1 : -1) && isWanted.test(node)
                        ? slack(node, sign, lift(a, sign, depth), lift(b, sign, depth))
                        : node;
            default -> node;
        };
    }

    private int slack(int kink, int sign, int first, int second) {
        slacks.add(new Slack(graph.input(), kink, sign, first, second));
        return slacks.get(slacks.size() - 1).node();
    }

    private int signOfConstant(int node) {
        return graph.isConstant(node) ? (int) Math.signum(graph.value(node)) : 0;
    }
}
