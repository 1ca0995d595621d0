package io.extremum.engine.expression.sparse;

import io.extremum.engine.expression.Graph;
import io.extremum.engine.expression.IntList;
import io.extremum.engine.expression.Op;
import io.extremum.engine.expression.Subgraph;
import java.util.Arrays;

/** Merges linear operations into sums. A sum that is used twice stays a cell, so the circuit is no larger than the graph. */
final class CircuitBuilder {
    private final Subgraph part;
    private final int variableCount;
    private final Op[] ops;
    private final boolean[] varies;
    private final boolean[] isLinear;
    private final int[] uses;
    private final boolean[] isCell;
    private final int[] cellOf;

    private final IntList termCell = new IntList();
    private double[] weight = new double[16];
    private final IntList pending = new IntList();
    private double[] pendingWeight = new double[16];

    private CircuitBuilder(Subgraph part) {
        this.part = part;
        variableCount = part.inputCount();
        ops = new Op[part.size()];
        varies = new boolean[ops.length];
        isLinear = new boolean[ops.length];
        uses = new int[ops.length];
        isCell = new boolean[ops.length];
        cellOf = new int[ops.length];
    }

    static Circuit build(Graph graph, int[] variables, int[] outputs) {
        CircuitBuilder builder = new CircuitBuilder(Subgraph.of(graph, variables, outputs));
        builder.classify();
        return builder.emit(builder.chooseCells());
    }

    private void classify() {
        for (int k = 0; k < ops.length; k++) {
            ops[k] = part.op(k);
            if (ops[k].arity() == 0) {
                varies[k] = k < variableCount;
                continue;
            }
            int a = part.left(k);
            int b = part.right(k);
            varies[k] = !ops[k].isStep() && (varies[a] || varies[b]);
            isLinear[k] = varies[k]
                    && switch (ops[k]) {
                        case ADD, SUBTRACT, NEGATE -> true;
                        case MULTIPLY -> ops[a] == Op.CONSTANT || ops[b] == Op.CONSTANT;
                        case DIVIDE -> ops[b] == Op.CONSTANT && Double.isFinite(1 / part.value(b));
                        default -> false;
                    };
        }
    }

    /** Returns the number of inner cells. Going from the roots down, all uses of a node are known when it is met. */
    private int chooseCells() {
        for (int i = 0; i < part.rootCount(); i++) {
            uses[part.root(i)]++;
        }
        int count = 0;
        for (int k = ops.length - 1; k >= variableCount; k--) {
            if (uses[k] == 0) {
                continue;
            }
            isCell[k] |= ops[k] != Op.CONSTANT && !isMerged(k);
            count += isCell[k] ? 1 : 0;
            if (varies[k]) {
                uses[part.left(k)]++;
                uses[part.right(k)] += ops[k].arity() - 1;
                isCell[part.left(k)] |= !isLinear[k];
                isCell[part.right(k)] |= !isLinear[k];
            }
        }
        return count;
    }

    /** Whether a sum that uses this node takes in its terms. One as small as 2x or x + y may be taken in many times. */
    private boolean isMerged(int k) {
        return isLinear[k] && (uses[k] == 1 || (!isLinear[part.left(k)] && !isLinear[part.right(k)]));
    }

    private Circuit emit(int innerCount) {
        int size = variableCount + innerCount + part.rootCount();
        int[] nodes = new int[innerCount];
        Op[] op = new Op[size];
        int[] termStart = new int[size + 1];
        boolean[] cellVaries = new boolean[size];
        int cell = 0;
        for (int k = 0; k < ops.length; k++) {
            if (k >= variableCount && !isCell[k]) {
                continue;
            }
            cellOf[k] = cell;
            cellVaries[cell] = varies[k];
            op[cell] = isLinear[k] ? Op.ADD : varies[k] ? ops[k] : Op.CONSTANT;
            if (k >= variableCount) {
                nodes[cell - variableCount] = part.node(k);
                addTermsOf(k);
            }
            termStart[++cell] = termCell.size();
        }
        double[] offsets = new double[part.rootCount()];
        for (int i = 0; i < offsets.length; i++) {
            push(part.root(i), 1);
            offsets[i] = drain();
            op[cell] = Op.ADD;
            cellVaries[cell] = varies[part.root(i)];
            termStart[++cell] = termCell.size();
        }
        double[] weights = Arrays.copyOf(weight, termCell.size());
        boolean[] isAffine = affineCells(op, termStart);
        return new Circuit(
                variableCount, nodes, op, termStart, termCell.toArray(), weights, cellVaries, isAffine, offsets);
    }

    private boolean[] affineCells(Op[] op, int[] termStart) {
        boolean[] isAffine = new boolean[op.length];
        for (int cell = 0; cell < op.length; cell++) {
            isAffine[cell] = op[cell] == Op.INPUT || op[cell] == Op.ADD;
            for (int t = termStart[cell]; isAffine[cell] && t < termStart[cell + 1]; t++) {
                isAffine[cell] = isAffine[termCell.get(t)];
            }
        }
        return isAffine;
    }

    private void addTermsOf(int k) {
        if (isLinear[k]) {
            open(k, 1);
            drain();
        } else if (varies[k]) {
            addTerm(part.left(k), 0);
            if (ops[k].arity() == 2) {
                addTerm(part.right(k), 0);
            }
        }
    }

    /** Turns what is pending into terms, and returns the sum of the constants. */
    private double drain() {
        double constant = 0;
        while (!pending.isEmpty()) {
            int k = pending.pop();
            double factor = pendingWeight[pending.size()];
            if (ops[k] == Op.CONSTANT) {
                constant += factor * part.value(k);
            } else if (isMerged(k)) {
                open(k, factor);
            } else {
                addTerm(k, factor);
            }
        }
        return constant;
    }

    private void open(int k, double factor) {
        int a = part.left(k);
        int b = part.right(k);
        switch (ops[k]) {
            case NEGATE -> push(a, -factor);
            case DIVIDE -> push(a, factor / part.value(b));
            case MULTIPLY -> push(varies[a] ? a : b, factor * part.value(varies[a] ? b : a));
            default -> {
                push(b, ops[k] == Op.ADD ? factor : -factor);
                push(a, factor);
            }
        }
    }

    private void push(int k, double factor) {
        pendingWeight = with(pendingWeight, pending.size(), factor);
        pending.add(k);
    }

    private void addTerm(int k, double factor) {
        weight = with(weight, termCell.size(), factor);
        termCell.add(cellOf[k]);
    }

    private static double[] with(double[] list, int index, double value) {
        double[] roomy = index < list.length ? list : Arrays.copyOf(list, 2 * index);
        roomy[index] = value;
        return roomy;
    }
}
