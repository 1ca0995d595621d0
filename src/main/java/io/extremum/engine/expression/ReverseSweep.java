package io.extremum.engine.expression;

import static io.extremum.engine.expression.Graph.ZERO;

/** Carries weights from the roots of a subgraph down to its inputs. A sweep visits only what lies below its seeds. */
final class ReverseSweep {
    private final Subgraph part;
    private final Graph graph;
    private final int[] lastInput;
    private final int[] adjoint;
    /** Set below a root, a power or a branch, where 0 · ∞ in the chain rule means 0. */
    private final boolean[] masked;

    private final boolean[] seen;
    private final IntList reached = new IntList();
    private int firstInput;

    ReverseSweep(Subgraph part) {
        this.part = part;
        graph = part.graph();
        lastInput = part.lastInputs();
        adjoint = new int[part.size()];
        masked = new boolean[part.size()];
        seen = new boolean[part.size()];
    }

    /** Forgets the last sweep. The next one ignores the inputs before {@code first}. */
    void reset(int first) {
        firstInput = first;
        while (!reached.isEmpty()) {
            int k = reached.pop();
            adjoint[k] = ZERO;
            masked[k] = false;
            seen[k] = false;
        }
    }

    void seed(int root, int weight) {
        int k = part.root(root);
        if (lastInput[k] >= firstInput) {
            reach(k);
            adjoint[k] = graph.add(adjoint[k], weight);
        }
    }

    /** Returns the inputs whose adjoint is not 0, in ascending order. */
    int[] run() {
        for (int i = 0; i < reached.size(); i++) {
            int k = reached.get(i);
            if (k >= part.inputCount() && !part.op(k).isStep()) {
                reach(part.left(k));
                reach(part.right(k));
            }
        }
        reached.sortFrom(0);
        int i = reached.size() - 1;
        for (; i >= 0 && reached.get(i) >= part.inputCount(); i--) {
            pushDown(reached.get(i));
        }
        IntList inputs = new IntList();
        for (int j = 0; j <= i; j++) {
            if (adjoint[reached.get(j)] != ZERO) {
                inputs.add(reached.get(j));
            }
        }
        return inputs.toArray();
    }

    int adjoint(int input) {
        return adjoint[input];
    }

    private void reach(int k) {
        if (!seen[k] && lastInput[k] >= firstInput) {
            seen[k] = true;
            reached.add(k);
        }
    }

    private void pushDown(int k) {
        if (adjoint[k] == ZERO) {
            return;
        }
        if (seen[part.left(k)]) {
            push(k, part.left(k), Slopes.byLeft(graph, part.node(k)));
        }
        if (seen[part.right(k)]) {
            push(k, part.right(k), Slopes.byRight(graph, part.node(k)));
        }
    }

    private void push(int k, int operand, int slope) {
        Op product = masked[k] || part.op(k) == Op.MASK ? Op.MASK : Op.MULTIPLY;
        adjoint[operand] = graph.add(adjoint[operand], graph.apply(product, adjoint[k], slope));
        masked[operand] |= masked[k] || Slopes.masks(graph, part.node(k));
    }
}
