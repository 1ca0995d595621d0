package io.extremum.engine.control.bellman;

import io.extremum.engine.control.bellman.model.BellmanCheck;
import io.extremum.engine.control.bellman.model.BellmanMethod;
import io.extremum.engine.control.bellman.model.BellmanOptions;
import io.extremum.engine.control.bellman.model.BellmanSolution;
import io.extremum.engine.control.bellman.model.DecisionProcess;
import io.extremum.engine.control.bellman.model.Estimate;
import io.extremum.engine.control.bellman.model.Stages;
import io.extremum.engine.control.bellman.model.TransitionTable;
import io.extremum.engine.control.bellman.model.ValueTables;
import io.extremum.engine.solve.Budget;
import io.extremum.engine.solve.Residuals;
import io.extremum.engine.solve.Status;
import io.extremum.engine.solve.TooLargeException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Solves a finite decision process and has the answer checked. */
public final class BellmanSolver {
    /** Up to here even a dense factorization is cheaper than the sweeps of value iteration. */
    private static final int FEW_STATES = 300;
    /** Up to here it is cheaper if the discount is so weak that thousands of sweeps are needed. */
    private static final int SOME_STATES = 3000;

    private BellmanSolver() {}

    /** The methods that can take a process over these stages. */
    public static List<BellmanMethod> methodsFor(Stages stages) {
        if (!stages.isEndless()) {
            return List.of(BellmanMethod.BACKWARD_INDUCTION);
        }
        return stages.discount() == 1
                ? List.of(BellmanMethod.VALUE_ITERATION)
                : List.of(BellmanMethod.VALUE_ITERATION, BellmanMethod.POLICY_ITERATION, BellmanMethod.Q_LEARNING);
    }

    /** The method must be {@code AUTO} or one of {@link #methodsFor}, and an endless process must be stationary. */
    public static BellmanSolution solve(DecisionProcess process, Stages stages, BellmanOptions options, Budget budget) {
        BellmanMethod method = options.method() == BellmanMethod.AUTO ? choose(process, stages) : options.method();
        Estimate estimate = run(method, process, stages, options, budget);
        ValueTables tables = estimate.tables();
        Residuals residuals = tables == null || budget.isInterrupted()
                ? null
                : BellmanCheck.of(process, stages, tables, budget).orElse(null);
        Status status = statusOf(method, stages, estimate.ending(), residuals, options.tolerance(), budget);
        return new BellmanSolution(status, messageOf(status, method, stages), method, estimate, residuals);
    }

    private static BellmanMethod choose(DecisionProcess process, Stages stages) {
        List<BellmanMethod> methods = methodsFor(stages);
        boolean isSmall = process.stateCount() <= (stages.discount() > 0.995 ? SOME_STATES : FEW_STATES);
        return isSmall && methods.contains(BellmanMethod.POLICY_ITERATION)
                ? BellmanMethod.POLICY_ITERATION
                : methods.get(0);
    }

    private static Estimate run(
            BellmanMethod method, DecisionProcess process, Stages stages, BellmanOptions options, Budget budget) {
        if (method == BellmanMethod.BACKWARD_INDUCTION && !repaysStoring(process, stages, budget)) {
            return BackwardInduction.solve(process, stages, options, budget);
        }
        double discount = stages.discount();
        return TransitionTable.of(process, budget)
                .flatMap(table -> switch (method) {
                    case BACKWARD_INDUCTION -> Optional.of(BackwardInduction.solve(table, stages, options, budget));
                    case VALUE_ITERATION -> Optional.of(ValueIteration.solve(table, discount, options, budget));
                    case POLICY_ITERATION -> Optional.of(new PolicyIteration(table, discount, options, budget).solve());
                    case Q_LEARNING ->
                        new Backup(table, discount, budget)
                                .viability()
                                .map(viability -> new QLearning(table, viability, discount, options, budget).solve());
                    case AUTO, DIJKSTRA, BELLMAN_FORD ->
                        throw new IllegalArgumentException(method + " takes no decision process");
                })
                .orElseGet(() -> Estimate.of(budget.reason(), null));
    }

    private static boolean repaysStoring(DecisionProcess process, Stages stages, Budget budget) {
        if (!process.isStationary() || stages.count() < 4) {
            return false;
        }
        try {
            long bytes = TransitionTable.bytesFor(process);
            budget.admit(Math.max(bytes, 2 * bytes), "the transitions beside the tables");
            return bytes < Long.MAX_VALUE;
        } catch (TooLargeException workedOutAtEachStageInstead) {
            return false;
        }
    }

    private static Status statusOf(
            BellmanMethod method,
            Stages stages,
            Status ending,
            @Nullable Residuals residuals,
            double tolerance,
            Budget budget) {
        if (residuals == null) {
            return ending == Status.COMPLETED ? budget.reason() : ending;
        }
        if (residuals.areWithin(tolerance)) {
            return Status.OPTIMAL;
        }
        if (ending != Status.COMPLETED || method == BellmanMethod.Q_LEARNING) {
            return ending;
        }
        if (stages.isEndless() && stages.discount() == 1) {
            boolean holds = Math.max(residuals.primal(), residuals.dual()) <= tolerance;
            return holds ? Status.COMPLETED : Status.NUMERICAL_FAILURE;
        }
        return residuals.earned(tolerance, Status.NUMERICAL_FAILURE);
    }

    private static String messageOf(Status status, BellmanMethod method, Stages stages) {
        boolean isLearned = method == BellmanMethod.Q_LEARNING;
        return switch (status) {
            case OPTIMAL -> "The values and the policy meet Bellman's equation.";
            case INACCURATE -> "The values and the policy meet Bellman's equation, but not within the tolerance.";
            case COMPLETED ->
                isLearned
                        ? "The values are estimates from samples; the residuals say how far they are from Bellman's equation."
                        : "The values meet Bellman's equation, but without a discount that does not prove them optimal.";
            case NUMERICAL_FAILURE ->
                isLearned
                        ? "The estimates diverged or are not finite; try other basis functions or a smaller learning rate."
                        : "The values overflow, or rounding keeps them from meeting Bellman's equation.";
            default ->
                stages.isEndless() && stages.discount() == 1
                        ? "Stopped before the values settled; without a discount they may grow without limit."
                        : "Stopped before the tables were finished and checked.";
        };
    }
}
