package io.extremum.engine.nonlinear.subproblem;

import io.extremum.engine.convex.model.Outcome;
import io.extremum.engine.convex.model.QuadraticProgram;
import io.extremum.engine.solve.Budget;

/**
 * Solves the quadratic programs of one SQP run. They all have the nonlinear program's variables and rows, the pattern of
 * its Jacobian and that of the Hessian model, so a solver may analyse the first and warm-start the others.
 */
public interface SubproblemSolver {

    /**
     * The status is {@code OPTIMAL}, or {@code INFEASIBLE}, on which SQP turns to its elastic mode. After any other, as
     * for a Hessian that is not convex enough, SQP adds to the Hessian's diagonal and asks again.
     */
    Outcome solve(QuadraticProgram subproblem, Budget budget);
}
