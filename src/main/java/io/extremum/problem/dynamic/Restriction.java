package io.extremum.problem.dynamic;

import io.extremum.engine.expression.Graph;
import io.extremum.engine.expression.Subgraph;
import io.extremum.engine.input.InvalidInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/** Formulas in which certain variables must not occur. They are gathered, and checked in one pass over the graph. */
final class Restriction {
    private final String rule;
    private final int[] forbidden;
    private final List<Integer> nodes = new ArrayList<>();
    private final List<String> pointers = new ArrayList<>();

    /** The rule says what may occur, as in "an initial value may use only constants". */
    Restriction(String rule, int[]... forbidden) {
        this.rule = rule;
        this.forbidden = Arrays.stream(forbidden).flatMapToInt(Arrays::stream).toArray();
    }

    int[] add(int[] formulas, String pointer) {
        for (int node : formulas) {
            nodes.add(node);
            pointers.add(pointer);
        }
        return formulas;
    }

    void check(Graph graph, IntFunction<String> nameOfNode) {
        Subgraph part = Subgraph.of(
                graph, forbidden, nodes.stream().mapToInt(node -> node).toArray());
        int[] used = part.atRoots(part.lastInputs());
        for (int k = 0; k < used.length; k++) {
            if (used[k] >= 0) {
                throw InvalidInputException.at(
                        pointers.get(k), rule + ", but this depends on '" + nameOfNode.apply(forbidden[used[k]]) + "'");
            }
        }
    }
}
