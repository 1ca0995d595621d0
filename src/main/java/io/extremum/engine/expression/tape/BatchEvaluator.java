package io.extremum.engine.expression.tape;

import io.extremum.engine.expression.Graph;
import io.extremum.engine.expression.IntList;
import io.extremum.engine.expression.Subgraph;
import java.util.Arrays;

/**
 * Runs one template over the rows of a table, each operation on a block of rows at a time, so that the loops are
 * vectorised and nothing needs compiling. What does not depend on the row is worked out once a call. It gives the same
 * bits as an {@link Evaluator} and allocates only when a call has more rows than any before. One instance serves one thread.
 */
public final class BatchEvaluator {
    /** Rows to a block: a few dozen such arrays stay in the fastest caches. */
    public static final int BLOCK = 256;

    private static final int MAX_SCRATCH = 1 << 20;
    private static final int NONE = -1;

    private final Tape tape;
    private final int sharedCount;
    private final boolean[] varies;
    private final int[] registerOf;
    private final int registerCount;
    private final int block;
    private final double[] scalars;
    private final double[][] registers;

    /** {@code shared} are the inputs that all rows have in common; {@code columns} take a value from each row. */
    public static BatchEvaluator of(Graph graph, int[] shared, int[] columns, int... outputs) {
        IntList inputs = new IntList();
        inputs.addAll(shared);
        inputs.addAll(columns);
        return new BatchEvaluator(new Tape(Subgraph.of(graph, inputs.toArray(), outputs)), shared.length);
    }

    private BatchEvaluator(Tape tape, int sharedCount) {
        this.tape = tape;
        this.sharedCount = sharedCount;
        varies = new boolean[tape.slotCount()];
        Arrays.fill(varies, sharedCount, tape.inputCount, true);
        for (int step = 0; step < tape.ops.length; step++) {
            varies[tape.firstStep + step] = varies[tape.left[step]] || varies[tape.right[step]];
        }
        registerOf = new int[tape.slotCount()];
        registerCount = assignRegisters();
        block = Math.max(1, Math.min(BLOCK, MAX_SCRATCH / Math.max(1, registerCount)));
        scalars = tape.newSlots();
        registers = new double[registerCount][0];
    }

    /** The same template with scratch space of its own, for another thread. */
    public BatchEvaluator fork() {
        return new BatchEvaluator(tape, sharedCount);
    }

    /** The number of operations in the template. */
    public int cost() {
        return tape.ops.length;
    }

    /** For r below {@code count}, writes output i of row {@code firstRow + r} to {@code out[i][outOffset + r]}. */
    public void evaluate(double[] shared, double[][] columns, int firstRow, int count, double[][] out, int outOffset) {
        reserve(Math.min(block, count));
        spreadShared(shared, Math.min(block, count));
        for (int done = 0; done < count; done += block) {
            int rows = Math.min(block, count - done);
            for (int slot = sharedCount; slot < tape.inputCount; slot++) {
                if (registerOf[slot] != NONE) {
                    System.arraycopy(columns[slot - sharedCount], firstRow + done, register(slot), 0, rows);
                }
            }
            for (int step = 0; step < tape.ops.length; step++) {
                int slot = tape.firstStep + step;
                if (varies[slot]) {
                    BlockLoops.run(
                            tape.ops[step],
                            register(tape.left[step]),
                            register(tape.right[step]),
                            register(slot),
                            rows);
                }
            }
            for (int i = 0; i < tape.outputs.length; i++) {
                System.arraycopy(register(tape.outputs[i]), 0, out[i], outOffset + done, rows);
            }
        }
    }

    /** Thousands of scenarios each have evaluators of their own for a few rows, so the scratch space follows the need. */
    private void reserve(int rows) {
        if (registerCount > 0 && registers[0].length < rows) {
            Arrays.setAll(registers, register -> new double[rows]);
        }
    }

    private double[] register(int slot) {
        return registers[registerOf[slot]];
    }

    private void spreadShared(double[] shared, int rows) {
        System.arraycopy(shared, 0, scalars, 0, sharedCount);
        for (int slot = 0; slot < scalars.length; slot++) {
            int step = slot - tape.firstStep;
            if (!varies[slot] && step >= 0) {
                scalars[slot] = tape.ops[step].apply(scalars[tape.left[step]], scalars[tape.right[step]]);
            }
            if (!varies[slot] && registerOf[slot] != NONE) {
                Arrays.fill(register(slot), 0, rows, scalars[slot]);
            }
        }
    }

    /** Columns and shared values keep a register each; a step's register is free again after its last reader. */
    private int assignRegisters() {
        int[] lastReader = tape.lastReaders();
        boolean[] isRead = new boolean[varies.length];
        for (int output : tape.outputs) {
            isRead[output] = true;
            lastReader[output] = Integer.MAX_VALUE;
        }
        for (int step = 0; step < tape.ops.length; step++) {
            isRead[tape.left[step]] |= varies[tape.firstStep + step];
            isRead[tape.right[step]] |= varies[tape.firstStep + step];
        }
        int count = 0;
        for (int slot = 0; slot < varies.length; slot++) {
            registerOf[slot] = isRead[slot] && !isTemporary(slot) ? count++ : NONE;
        }
        IntList free = new IntList();
        for (int step = 0; step < tape.ops.length; step++) {
            if (varies[tape.firstStep + step]) {
                registerOf[tape.firstStep + step] = free.isEmpty() ? count++ : free.pop();
                int a = tape.left[step];
                int b = tape.right[step];
                if (isTemporary(a) && lastReader[a] == step) {
                    free.add(registerOf[a]);
                }
                if (b != a && isTemporary(b) && lastReader[b] == step) {
                    free.add(registerOf[b]);
                }
            }
        }
        return count;
    }

    private boolean isTemporary(int slot) {
        return slot >= tape.firstStep && varies[slot];
    }
}
