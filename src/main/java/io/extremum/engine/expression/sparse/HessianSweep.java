package io.extremum.engine.expression.sparse;

/** A way to evaluate the Hessian of a weighted sum of the outputs. One instance serves one thread. */
interface HessianSweep {
    /** Writes the upper triangle in the order of its pattern. The adjoints are those of the weighted sum. */
    void run(SlopeTable table, double[] adjoint, double[] values);
}
