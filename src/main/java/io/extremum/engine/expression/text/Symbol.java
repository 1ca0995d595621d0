package io.extremum.engine.expression.text;

import io.extremum.engine.expression.Graph;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * What a name stands for: one node, or an array or a matrix of them.
 *
 * @param shape empty, {@code [length]} or {@code [rows, columns]}
 * @param nodes gives the node of each element, row by row; it is asked only for elements that a formula uses
 */
public record Symbol(List<Integer> shape, IntUnaryOperator nodes) {

    public static Symbol of(int node) {
        return new Symbol(List.of(), element -> node);
    }

    public static Symbol of(List<Integer> shape, int[] nodes) {
        return new Symbol(shape, element -> nodes[element]);
    }

    public static Symbol ofNumbers(Graph graph, List<Integer> shape, double[] values) {
        return new Symbol(shape, element -> graph.constant(values[element]));
    }
}
