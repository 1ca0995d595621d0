package io.extremum.engine.expression.text;

import java.util.List;

/**
 * The members of a formula that may end in ranges, in the order in which they are counted, the last index fastest.
 *
 * @param rank the number of ranges; with none, there is one member
 * @param indices {@code rank} index values for each member
 */
public record Family(int[] nodes, int rank, int[] indices) {

    public int size() {
        return nodes.length;
    }

    /** The shape of a result with a number for each member: empty for a single formula, else one flat array. */
    public List<Integer> shape() {
        return rank == 0 ? List.of() : List.of(nodes.length);
    }

    /** Such as "[2][0]", by the values of the indices; empty for a single formula. */
    public String label(int member) {
        StringBuilder label = new StringBuilder();
        for (int r = 0; r < rank; r++) {
            label.append('[').append(indices[member * rank + r]).append(']');
        }
        return label.toString();
    }
}
