package io.extremum.engine.expression.tape;

/** A tape turned into bytecode. It holds no state; values pass between its methods through {@code slots}. */
interface Kernel {
    void run(double[] in, int inOffset, double[] out, int outOffset, double[] slots);
}
