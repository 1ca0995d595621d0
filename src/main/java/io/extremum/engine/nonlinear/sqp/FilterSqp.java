package io.extremum.engine.nonlinear.sqp;

import io.extremum.engine.nonlinear.attempt.Attempt;
import io.extremum.engine.nonlinear.attempt.Site;
import io.extremum.engine.nonlinear.model.NonlinearAlgorithm;
import io.extremum.engine.nonlinear.model.NonlinearOptions;
import io.extremum.engine.nonlinear.model.NonlinearOutcome;
import io.extremum.engine.nonlinear.model.NonlinearProgram;
import io.extremum.engine.solve.Budget;

/**
 * SQP within a trust region, with a filter in place of a merit function and a restoration phase for subproblems without
 * a feasible point (Fletcher, Leyffer and Toint, "On the global convergence of a filter-SQP algorithm").
 */
public final class FilterSqp implements NonlinearAlgorithm {
    private static final int DEFAULT_CAP = 3000;

    @Override
    public NonlinearOutcome solve(NonlinearProgram program, NonlinearOptions options, Budget budget) {
        Attempt attempt = Attempt.scaled(program, options, budget, DEFAULT_CAP);
        Site start = attempt.smoothStart();
        return start.isSmooth() ? new FilterRun(attempt, start).solve() : attempt.undefinedAt(start);
    }
}
