package io.extremum.engine.expression.tape;

import io.extremum.engine.expression.Op;
import io.extremum.engine.expression.Subgraph;
import java.util.Arrays;

/**
 * A subgraph as straight-line code over numbered slots: the inputs, then the constants, then one slot for each step. It
 * keeps no hold on the graph and never changes.
 */
final class Tape {
    final int inputCount;
    final int firstStep;
    final Op[] ops;
    final int[] left;
    final int[] right;
    final int[] outputs;
    final double[] constants;

    Tape(Subgraph part) {
        inputCount = part.inputCount();
        int constantCount = 0;
        for (int k = inputCount; k < part.size(); k++) {
            if (part.op(k) == Op.INPUT) {
                throw new IllegalArgumentException("the outputs use node " + part.node(k) + ", which is no input");
            }
            constantCount += part.op(k) == Op.CONSTANT ? 1 : 0;
        }
        firstStep = inputCount + constantCount;
        constants = new double[constantCount];
        ops = new Op[part.size() - firstStep];
        left = new int[ops.length];
        right = new int[ops.length];
        int[] slot = new int[part.size()];
        Arrays.setAll(slot, k -> k);
        for (int k = inputCount, constant = 0, step = 0; k < slot.length; k++) {
            if (part.op(k) == Op.CONSTANT) {
                slot[k] = inputCount + constant;
                constants[constant++] = part.value(k);
            } else {
                slot[k] = firstStep + step;
                ops[step] = part.op(k);
                left[step] = slot[part.left(k)];
                right[step++] = slot[part.right(k)];
            }
        }
        outputs = part.atRoots(slot);
    }

    int slotCount() {
        return firstStep + ops.length;
    }

    double[] newSlots() {
        double[] slots = new double[slotCount()];
        System.arraycopy(constants, 0, slots, inputCount, constants.length);
        return slots;
    }

    /** For each slot, the last step that reads it, or −1. */
    int[] lastReaders() {
        int[] last = new int[slotCount()];
        Arrays.fill(last, -1);
        for (int step = 0; step < ops.length; step++) {
            last[left[step]] = step;
            last[right[step]] = step;
        }
        return last;
    }

    void run(double[] slots) {
        for (int step = 0; step < ops.length; step++) {
            Op op = ops[step];
            double a = slots[left[step]];
            double b = slots[right[step]];
            // The three commonest operations skip the call and its jump table.
            slots[firstStep + step] =
                    op == Op.MULTIPLY ? a * b : op == Op.ADD ? a + b : op == Op.SUBTRACT ? a - b : op.apply(a, b);
        }
    }
}
