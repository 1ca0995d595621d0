package io.extremum.engine.nonlinear.model;

import io.extremum.engine.solve.Budget;
import java.util.Optional;

/**
 * A method for nonlinear programs. It always minimizes, and records f itself in the budget's history; the solver
 * restores the user's sign. The program that it gets has no crossed bounds.
 */
public interface NonlinearAlgorithm {

    /** Runs from {@link NonlinearOptions#startOf}. May be called from several threads, each with its own program. */
    NonlinearOutcome solve(NonlinearProgram program, NonlinearOptions options, Budget budget);

    /** Why the method cannot take this program, as a clause such as "it takes no constraints"; empty if it can. */
    default Optional<String> objection(NonlinearProgram program) {
        return Optional.empty();
    }
}
