package io.extremum.engine.nonlinear.sqp;

import io.extremum.engine.nonlinear.attempt.Attempt;
import io.extremum.engine.nonlinear.attempt.Site;
import io.extremum.engine.nonlinear.model.NonlinearAlgorithm;
import io.extremum.engine.nonlinear.model.NonlinearOptions;
import io.extremum.engine.nonlinear.model.NonlinearOutcome;
import io.extremum.engine.nonlinear.model.NonlinearProgram;
import io.extremum.engine.nonlinear.subproblem.ActiveSetSubproblems;
import io.extremum.engine.nonlinear.subproblem.HessianModel;
import io.extremum.engine.nonlinear.subproblem.SubproblemSolver;
import io.extremum.engine.solve.Budget;
import java.util.function.Function;

/**
 * Sequential quadratic programming with a line search on an ℓ1 merit function, second-order corrections and an elastic
 * mode (Nocedal and Wright, "Numerical Optimization", chapter 18).
 *
 * @param hessians makes a Hessian model for a run, whose scaled program has the indices and patterns of the given one
 * @param solvers makes the solver of a run's subproblems; elastic ones always go to the active-set method
 */
public record Sqp(Function<Attempt, HessianModel> hessians, Function<Attempt, SubproblemSolver> solvers)
        implements NonlinearAlgorithm {
    private static final int DEFAULT_CAP = 3000;

    public static final Sqp STANDARD = new Sqp(HessianModel::standard, ActiveSetSubproblems::convex);

    @Override
    public NonlinearOutcome solve(NonlinearProgram program, NonlinearOptions options, Budget budget) {
        Attempt attempt = Attempt.scaled(program, options, budget, DEFAULT_CAP);
        Site start = attempt.smoothStart();
        return start.isSmooth() ? new SqpRun(attempt, this, start).solve() : attempt.undefinedAt(start);
    }
}
