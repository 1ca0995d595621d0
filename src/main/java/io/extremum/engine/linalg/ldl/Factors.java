package io.extremum.engine.linalg.ldl;

import io.extremum.engine.solve.Budget;
import java.util.Optional;

/** One way to compute and hold L and D. */
interface Factors {

    /** See {@link SparseLdl#factorQuasiDefinite}. */
    Optional<Inertia> factorInOrder(double[] values, Budget budget);

    void solve(double[] b);
}
