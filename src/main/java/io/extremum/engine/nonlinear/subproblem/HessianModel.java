package io.extremum.engine.nonlinear.subproblem;

import io.extremum.engine.linalg.SparseMatrix;
import io.extremum.engine.nonlinear.attempt.Attempt;
import io.extremum.engine.nonlinear.attempt.Site;

/** The second derivatives of objectiveWeight · f − yᵀc, or an approximation of them. One instance serves one run. */
public interface HessianModel {

    /** The exact Hessian or, where the program or the options rule that out, a damped BFGS matrix for each summand. */
    static HessianModel standard(Attempt attempt) {
        if (attempt.options().usesHessianOf(attempt.program())) {
            return new ExactHessian(attempt.program());
        }
        int variables = attempt.program().variableCount();
        return attempt.program()
                .summands()
                .<HessianModel>map(parts -> new PartitionedBfgs(parts, variables, attempt.budget()))
                .orElseGet(() -> BlockBfgs.dense(variables, attempt.budget()));
    }

    /** Both triangles and the whole diagonal, always in the same pattern. The next call may overwrite the values. */
    SparseMatrix at(Site site, double objectiveWeight, double[] rowDuals);

    /** Takes note of an accepted step and the multipliers at its end. */
    default void learn(Site from, Site to, double objectiveWeight, double[] rowDuals) {}

    /** Drops what was learnt; false if there was nothing to drop. */
    default boolean forget() {
        return false;
    }
}
