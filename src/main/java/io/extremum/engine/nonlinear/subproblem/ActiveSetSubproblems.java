package io.extremum.engine.nonlinear.subproblem;

import io.extremum.engine.convex.activeset.ActiveSetOptions;
import io.extremum.engine.convex.activeset.ActiveSetOptions.Curvature;
import io.extremum.engine.convex.activeset.ActiveSetResult;
import io.extremum.engine.convex.activeset.ActiveSetSolver;
import io.extremum.engine.convex.activeset.WorkingSet;
import io.extremum.engine.convex.model.Outcome;
import io.extremum.engine.convex.model.QuadraticProgram;
import io.extremum.engine.nonlinear.attempt.Attempt;
import io.extremum.engine.solve.Budget;
import io.extremum.engine.solve.Status;
import org.jspecify.annotations.Nullable;

/** Solves a series of subproblems by the active-set method, each from the working set of the last. */
public final class ActiveSetSubproblems implements SubproblemSolver {
    private final double tolerance;
    private final Curvature curvature;
    private @Nullable WorkingSet workingSet;

    public ActiveSetSubproblems(Attempt attempt, Curvature curvature) {
        this.curvature = curvature;
        tolerance = Math.max(1e-14, Math.min(1e-10, 1e-4 * attempt.options().tolerance()));
    }

    /** For a line search, which needs a model that is convex where its solution lies; from a warm start's active set. */
    public static ActiveSetSubproblems convex(Attempt attempt) {
        ActiveSetSubproblems solver = new ActiveSetSubproblems(attempt, Curvature.REFUSE);
        solver.workingSet = WorkingSet.ofMultipliers(
                attempt.start().reducedCosts(), attempt.start().rowDuals(), 1e-6);
        return solver;
    }

    @Override
    public Outcome solve(QuadraticProgram subproblem, Budget budget) {
        return solve(subproblem, null, budget);
    }

    /** As above; where the working set does not settle the point, the search begins at {@code start}. */
    public Outcome solve(QuadraticProgram subproblem, double @Nullable [] start, Budget budget) {
        if (workingSet != null && workingSet.sides().length != subproblem.variableCount() + subproblem.rowCount()) {
            workingSet = null;
        }
        ActiveSetResult result = ActiveSetSolver.solve(
                subproblem, new ActiveSetOptions(tolerance, curvature, workingSet, start), budget.silent());
        Status status = result.outcome().status();

        if (status == Status.OPTIMAL || status == Status.UNBOUNDED) {
            workingSet = result.workingSet();
        } else if (status != Status.INFEASIBLE) {
            workingSet = null;
        }
        return result.outcome();
    }

    /** Makes the next solve a cold one. */
    public void forget() {
        workingSet = null;
    }
}
