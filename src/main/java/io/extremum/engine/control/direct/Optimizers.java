package io.extremum.engine.control.direct;

import io.extremum.engine.control.condensing.SingleShootingProgram;
import io.extremum.engine.control.model.ControlMethod;
import io.extremum.engine.control.model.ControlSettings;
import io.extremum.engine.control.model.ControlSettings.Optimizer;
import io.extremum.engine.control.program.StagedProgram;
import io.extremum.engine.nonlinear.NonlinearSolver;
import io.extremum.engine.nonlinear.model.NonlinearMethod;
import io.extremum.engine.nonlinear.model.NonlinearOptions;
import io.extremum.engine.nonlinear.model.NonlinearPoint;
import io.extremum.engine.nonlinear.model.NonlinearSolution;
import io.extremum.engine.solve.Budget;

/** Hands a transcribed problem to a method for nonlinear programs. */
final class Optimizers {
    /** The solution as the method gave it, and its point in the variables of the whole program. */
    record Solved(NonlinearSolution solution, NonlinearPoint point) {}

    private Optimizers() {}

    /** Whether the Hessian is approximated block by block, for which each step needs its own copy of the parameters. */
    static boolean updatesBlocks(ControlSettings settings) {
        return settings.optimizer() == Optimizer.SQP && settings.method() == ControlMethod.MULTIPLE_SHOOTING;
    }

    static Solved solve(StagedProgram program, ControlSettings settings, Budget budget) {
        NonlinearOptions options = NonlinearOptions.DEFAULT
                .withTolerance(settings.tolerance())
                .withMethod(
                        settings.optimizer() == Optimizer.SQP ? NonlinearMethod.SQP : NonlinearMethod.INTERIOR_POINT);
        if (settings.method() == ControlMethod.SINGLE_SHOOTING) {
            SingleShootingProgram reduced = new SingleShootingProgram(program, budget);
            NonlinearSolution solution = NonlinearSolver.solve(reduced, options, budget);
            return new Solved(solution, reduced.expand(solution.point()));
        }
        NonlinearSolution solution = NonlinearSolver.solve(program, options, budget);
        return new Solved(solution, solution.point());
    }
}
