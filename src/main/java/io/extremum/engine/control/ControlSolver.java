package io.extremum.engine.control;

import io.extremum.engine.control.direct.DirectSolver;
import io.extremum.engine.control.direct.Ensemble;
import io.extremum.engine.control.direct.FirstGuess;
import io.extremum.engine.control.direct.Rounding;
import io.extremum.engine.control.indirect.IndirectSolver;
import io.extremum.engine.control.indirect.Objections;
import io.extremum.engine.control.indirect.Switching;
import io.extremum.engine.control.model.ControlMethod;
import io.extremum.engine.control.model.ControlProblem;
import io.extremum.engine.control.model.ControlSettings;
import io.extremum.engine.control.model.ControlSolution;
import io.extremum.engine.control.model.Trajectory;
import io.extremum.engine.control.reformulation.Relaxation;
import io.extremum.engine.solve.Budget;
import io.extremum.engine.solve.Status;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Solves optimal control problems, and has each answer checked by a replay. */
public final class ControlSolver {
    private static final List<Double> TILTS = List.of(0.5, -0.5);

    private ControlSolver() {}

    /** Why the method cannot take the problem, as a clause for an error message; empty if it can. */
    public static Optional<String> objection(ControlMethod method, ControlProblem problem) {
        if (method.isIndirect()) {
            return Objections.of(method, problem);
        }
        return method == ControlMethod.COLLOCATION && problem.isDiscrete()
                ? Optional.of("it needs continuous time")
                : Optional.empty();
    }

    /** {@code adjust} may change the first guess, as a warm start does. The method must have no {@link #objection}. */
    public static ControlSolution solve(
            ControlProblem problem, UnaryOperator<Trajectory> adjust, ControlSettings settings, Budget budget) {
        if (Relaxation.isNeededBy(problem)) {
            return Rounding.solve(problem, settings, budget);
        }
        Trajectory guess = adjust.apply(FirstGuess.of(problem, budget));
        ControlSolution solution = settings.method().isIndirect()
                ? IndirectSolver.solve(problem, guess, settings, budget)
                : solveDirectly(problem, guess, settings, budget);
        if (settings.method() == ControlMethod.AUTO && solution.status() == Status.INFEASIBLE) {
            solution = fromOtherGuesses(problem, settings, budget).orElse(solution);
        }
        return Switching.refine(problem, solution, settings, budget);
    }

    private static ControlSolution solveDirectly(
            ControlProblem problem, Trajectory guess, ControlSettings settings, Budget budget) {
        return DirectSolver.solve(Ensemble.of(problem), List.of(guess), settings, budget)
                .members()
                .get(0);
    }

    /** Infeasibility is only local, and a guess of idle controls often lies in such a hollow. */
    private static Optional<ControlSolution> fromOtherGuesses(
            ControlProblem problem, ControlSettings settings, Budget budget) {
        ControlSettings shooting = settings.withMethod(ControlMethod.MULTIPLE_SHOOTING);
        for (int k = 0; k < TILTS.size() && !budget.isSpent(); k++) {
            ControlSolution other =
                    solveDirectly(problem, FirstGuess.tilted(problem, TILTS.get(k), budget), shooting, budget);
            if (other.status() == Status.OPTIMAL || other.status() == Status.INACCURATE) {
                return Optional.of(
                        other.withWarning("the first guess ended as infeasible, so auto also tried other controls"));
            }
        }
        return Optional.empty();
    }
}
