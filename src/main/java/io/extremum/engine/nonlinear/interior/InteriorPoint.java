package io.extremum.engine.nonlinear.interior;

import io.extremum.engine.nonlinear.model.NonlinearAlgorithm;
import io.extremum.engine.nonlinear.model.NonlinearOptions;
import io.extremum.engine.nonlinear.model.NonlinearOutcome;
import io.extremum.engine.nonlinear.model.NonlinearProgram;
import io.extremum.engine.solve.Budget;

/**
 * The primal-dual method of Wächter and Biegler, "On the implementation of an interior-point filter line-search
 * algorithm for large-scale nonlinear programming". To read it, follow {@link Attempts}, {@link Run} and {@link Stepper}.
 *
 * @param adaptive whether the barrier parameter may change in every iteration; if not, it falls only when its barrier
 *     problem is solved, which is slower and steadier
 */
public record InteriorPoint(boolean adaptive) implements NonlinearAlgorithm {

    @Override
    public NonlinearOutcome solve(NonlinearProgram program, NonlinearOptions options, Budget budget) {
        return new Attempts(program, options, adaptive, budget).solve();
    }
}
