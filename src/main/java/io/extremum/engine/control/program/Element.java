package io.extremum.engine.control.program;

import io.extremum.engine.linalg.SparseMatrix;
import java.util.Optional;

/**
 * A vector function that a program uses at many places, such as the rates at a collocation point. It works on a table
 * with a row for each use: {@code in[c][use]} holds the inputs, then the data, then a weight for each output. A failure
 * gives NaN. One instance serves one thread.
 */
public interface Element {
    /** The numbers of a use that are constants, and so have no derivatives. */
    int dataCount();

    /** A row for each output and a column for each input. */
    SparseMatrix jacobianPattern();

    /** The upper triangle, over the inputs. */
    SparseMatrix hessianPattern();

    /** Writes {@code out[output][use]} for the uses from {@code from} up to {@code to}. */
    void values(double[][] in, int from, int to, double[][] out);

    /** Writes {@code out[entry][use]}, in the order of the pattern. */
    void jacobian(double[][] in, int count, double[][] out);

    /** As {@link #jacobian}, for the weighted sum of the outputs' Hessians. */
    void hessian(double[][] in, int count, double[][] out);

    /** Whether the output is known to be affine in the inputs. */
    boolean isLinear(int output);

    /** Why a value or a derivative of this use is not finite, if one is not. */
    Optional<String> explainFailure(double[][] in, int use);

    /** The same function with scratch space of its own. */
    Element fork();
}
