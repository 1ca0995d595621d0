package io.extremum.engine.expression.sparse;

import io.extremum.engine.expression.IntList;
import io.extremum.engine.expression.Op;

/**
 * A graph with its runs of linear operations merged. The cells are the variables, then the inner cells with each after
 * those it uses, then the outputs: the rows, and the objective last. A cell is a weighted sum ({@link Op#ADD}), one nonlinear operation, or a leaf that has
 * no derivative ({@link Op#CONSTANT}).
 *
 * @param nodes the graph's node for each inner cell
 * @param termStart cell c has the terms from {@code termStart[c]} up to {@code termStart[c + 1]}; an operation's terms
 *     are its operands
 * @param weight of each term of a sum
 * @param varies whether a cell has a derivative
 * @param isAffine whether it is a sum of variables, perhaps through other sums
 * @param offsets the constant of each output
 */
record Circuit(
        int variableCount,
        int[] nodes,
        Op[] op,
        int[] termStart,
        int[] termCell,
        double[] weight,
        boolean[] varies,
        boolean[] isAffine,
        double[] offsets) {

    int size() {
        return op.length;
    }

    int firstOutput() {
        return variableCount + nodes.length;
    }

    boolean isOperation(int cell) {
        return op[cell] != Op.ADD && op[cell].arity() > 0;
    }

    /** Whether the cell is an operation with a second derivative. */
    boolean isCurved(int cell) {
        return isOperation(cell) && !op[cell].isNonsmooth();
    }

    int rowCount() {
        return offsets.length - 1;
    }

    int objective() {
        return size() - 1;
    }

    /** Adds to the marked cells all that they use, and returns the same array. */
    boolean[] markBelow(boolean[] isMarked) {
        for (int cell = objective(); cell >= variableCount; cell--) {
            for (int t = termStart[cell]; isMarked[cell] && t < termStart[cell + 1]; t++) {
                isMarked[termCell[t]] = true;
            }
        }
        return isMarked;
    }

    int[] variablesAmong(boolean[] isMarked) {
        IntList variables = new IntList();
        for (int j = 0; j < variableCount; j++) {
            if (isMarked[j]) {
                variables.add(j);
            }
        }
        return variables.toArray();
    }

    int left(int operation) {
        return termCell[termStart[operation]];
    }

    /** For an operation of one operand, that operand again. */
    int right(int operation) {
        return termCell[termStart[operation + 1] - 1];
    }
}
