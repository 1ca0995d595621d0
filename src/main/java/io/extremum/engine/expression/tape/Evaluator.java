package io.extremum.engine.expression.tape;

import io.extremum.engine.expression.Graph;
import io.extremum.engine.expression.Subgraph;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * A function from an array of inputs to an array of outputs. It starts as an interpreted tape and turns into bytecode
 * once it has been called often enough to repay that; both give the same bits. It allocates nothing and never throws: a
 * failure is a NaN or an infinity. One instance serves one thread.
 */
public final class Evaluator {
    /** The JIT spends about as long on a step as the tape does in this many runs of it. */
    private static final long HOT_CALLS = 20_000;
    /** Defining a class costs about as much as this many steps of a tape. */
    private static final long HOT_STEPS = 1_000_000;

    private static final int CALLS_PER_REPORT = 256;

    /** What the forks of one evaluator have in common. */
    private static final class Shared {
        final Tape tape;
        final AtomicLong calls = new AtomicLong();
        private @Nullable Kernel kernel;

        Shared(Tape tape) {
            this.tape = tape;
        }

        synchronized @Nullable Kernel kernel() {
            if (kernel == null && KernelCompiler.accepts(tape)) {
                kernel = KernelCompiler.compile(tape);
            }
            return kernel;
        }
    }

    private final Shared shared;
    private final Tape tape;
    private final double[] slots;
    private @Nullable Kernel kernel;
    private int unreportedCalls;

    private Evaluator(Shared shared) {
        this.shared = shared;
        tape = shared.tape;
        slots = tape.newSlots();
    }

    /** The inputs must include every unknown that the outputs use. Later changes to the graph have no effect. */
    public static Evaluator of(Graph graph, int[] inputs, int... outputs) {
        return new Evaluator(new Shared(new Tape(Subgraph.of(graph, inputs, outputs))));
    }

    /** The same function with scratch space of its own, for another thread. */
    public Evaluator fork() {
        return new Evaluator(shared);
    }

    public int inputCount() {
        return tape.inputCount;
    }

    public int outputCount() {
        return tape.outputs.length;
    }

    /** The number of operations in one call. */
    public int cost() {
        return tape.ops.length;
    }

    public void evaluate(double[] in, double[] out) {
        evaluate(in, 0, out, 0);
    }

    /** Reads and writes from the given offsets on. The two stretches must not overlap. */
    public void evaluate(double[] in, int inOffset, double[] out, int outOffset) {
        if (kernel != null) {
            kernel.run(in, inOffset, out, outOffset, slots);
        } else {
            interpret(in, inOffset, out, outOffset);
        }
    }

    /** The outputs in a new array, for use outside loops. */
    public double[] at(double... in) {
        double[] out = new double[outputCount()];
        evaluate(in, out);
        return out;
    }

    /** Turns into bytecode now. Returns false for a tape too long to gain by it, which stays interpreted. */
    public boolean compile() {
        kernel = shared.kernel();
        return kernel != null;
    }

    public boolean isCompiled() {
        return kernel != null;
    }

    private void interpret(double[] in, int inOffset, double[] out, int outOffset) {
        System.arraycopy(in, inOffset, slots, 0, tape.inputCount);
        tape.run(slots);
        int[] outputs = tape.outputs;
        for (int i = 0; i < outputs.length; i++) {
            out[outOffset + i] = slots[outputs[i]];
        }
        if (++unreportedCalls == CALLS_PER_REPORT) {
            unreportedCalls = 0;
            long calls = shared.calls.addAndGet(CALLS_PER_REPORT);
            if (calls >= HOT_CALLS && calls * (cost() + outputs.length) >= HOT_STEPS) {
                compile();
            }
        }
    }
}
