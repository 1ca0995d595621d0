package io.extremum.engine.expression.text;

import io.extremum.engine.expression.Graph;
import java.util.ArrayList;
import java.util.List;

/**
 * A constraint or a family of them, as rows with constant bounds. The sum of a member's row duals is its dual: the rate
 * of change with its right-hand side, or with the active side of {@code a <= e <= b}.
 *
 * @param members with the left or middle side of each as its node
 * @param rows one for each member, or two where the outer sides of {@code a <= e <= b} are not both numbers
 */
public record Constraint(Family members, List<Row> rows) {
    private static final double NO_BOUND = 1e20;
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    /** lower ≤ node ≤ upper, where an absent bound is infinite. */
    public record Row(int member, int node, double lower, double upper) {}

    static Constraint of(Statement statement, Expander expander) {
        Syntax.Chain chain = relationOf(statement);
        Token relation = chain.operators().get(0);
        List<Family> sides = expander.families(chain.children(), statement.ranges());
        Graph graph = expander.graph();
        List<Row> rows = new ArrayList<>();
        for (int member = 0; member < sides.get(0).size(); member++) {
            int first = sides.get(0).nodes()[member];
            int second = sides.get(1).nodes()[member];
            if (sides.size() == 2) {
                rows.add(row(graph, member, first, relation, second));
                continue;
            }
            int third = sides.get(2).nodes()[member];
            int low = relation == Token.AT_MOST ? first : third;
            int high = relation == Token.AT_MOST ? third : first;
            if (graph.isConstant(low) && graph.isConstant(high)) {
                rows.add(new Row(member, second, bound(graph.value(low)), bound(graph.value(high))));
            } else {
                rows.add(row(graph, member, second, Token.AT_LEAST, low));
                rows.add(row(graph, member, second, Token.AT_MOST, high));
            }
        }
        return new Constraint(sides.get(sides.size() - 2), rows);
    }

    private static Row row(Graph graph, int member, int left, Token relation, int right) {
        int node;
        double side;
        if (graph.isConstant(right)) {
            node = left;
            side = bound(graph.value(right));
        } else if (graph.isConstant(left)) {
            node = graph.negate(right);
            side = bound(0 - graph.value(left));
        } else {
            node = graph.subtract(left, right);
            side = 0;
        }
        return new Row(
                member,
                node,
                relation == Token.AT_MOST ? -INFINITY : side,
                relation == Token.AT_LEAST ? INFINITY : side);
    }

    private static double bound(double value) {
        return Math.abs(value) >= NO_BOUND ? value * INFINITY : value;
    }

    private static Syntax.Chain relationOf(Statement statement) {
        Source source = statement.source();
        if (!(statement.body() instanceof Syntax.Chain chain && chain.isCondition())) {
            throw source.fault(
                    "expected '<=', '>=' or '=='", statement.body().to(), "; a constraint compares two sides");
        }
        List<Token> relations = chain.operators();
        for (int k = 0; k < relations.size(); k++) {
            String objection = switch (relations.get(k)) {
                case LESS, GREATER -> "a strict inequality has no optimum at its edge, so write '<=' or '>='";
                case AND, OR -> "write each condition as a constraint of its own; all of them must hold";
                case UNEQUAL, TILDE -> "use '<=', '>=' or '=='";
                default ->
                    k == 0 || (k == 1 && relations.get(0) == relations.get(1) && relations.get(0) != Token.EQUAL)
                            ? ""
                            : "three sides are written a <= e <= b or a >= e >= b";
            };
            if (!objection.isEmpty()) {
                throw source.fault(
                        "a constraint cannot relate its side",
                        chain.children().get(k + 1).from(),
                        " in this way; " + objection);
            }
        }
        return chain;
    }
}
