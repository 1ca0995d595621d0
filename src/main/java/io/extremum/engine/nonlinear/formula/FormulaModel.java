package io.extremum.engine.nonlinear.formula;

import io.extremum.engine.expression.Graph;
import io.extremum.engine.expression.Kinks;
import io.extremum.engine.expression.Subgraph;
import io.extremum.engine.linalg.Vectors;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * An optimization problem as nodes of a graph.
 *
 * @param variables the unknowns, which are inputs of the graph
 * @param start within the bounds or not
 * @param objective in the user's sense; {@link Graph#ZERO} if there is none
 * @param rows the constrained expressions
 */
public record FormulaModel(
        Graph graph, Bounded variables, double[] start, int objective, boolean maximize, Bounded rows) {

    /**
     * Nodes with bounds. An absent bound is infinite.
     *
     * @param names gives the name of each for messages, such as {@code x[3]}
     */
    public record Bounded(int[] nodes, double[] lower, double[] upper, IntFunction<String> names) {
        public int count() {
            return nodes.length;
        }

        public String name(int index) {
            return names.apply(index);
        }
    }

    /** Whether every row is linear and the objective at most quadratic. */
    public boolean isQuadratic() {
        return graph.degree(objective) <= 2 && Arrays.stream(rows.nodes()).allMatch(row -> graph.degree(row) <= 1);
    }

    /** As written, without the cancellation that a multiplied-out form such as that of (x − 10⁸)² suffers. */
    public double objectiveAt(double[] x) {
        Subgraph part = Subgraph.of(graph, variables.nodes(), objective);
        return part.values(x)[part.root(0)];
    }

    /** The objective, then the rows. */
    public int[] roots() {
        int[] roots = new int[rows.count() + 1];
        roots[0] = objective;
        System.arraycopy(rows.nodes(), 0, roots, 1, rows.count());
        return roots;
    }

    /** Names an operation that is not smooth at this point, if there is one. */
    public Optional<String> kinkAt(double[] x) {
        return Kinks.at(graph, roots(), variables.nodes(), x);
    }

    /** A new array with the start moved into the bounds. */
    public double[] startWithinBounds() {
        double[] inside = new double[start.length];
        Arrays.setAll(
                inside,
                j -> Vectors.clamp(start[j], variables.lower()[j], variables.upper()[j]));
        return inside;
    }
}
