package io.extremum.engine.control.direct;

import io.extremum.engine.control.condensing.CondensedSubproblems;
import io.extremum.engine.control.condensing.SingleShootingProgram;
import io.extremum.engine.control.model.ControlMethod;
import io.extremum.engine.control.model.ControlSettings;
import io.extremum.engine.control.model.ControlSettings.Optimizer;
import io.extremum.engine.control.program.StagedProgram;
import io.extremum.engine.expression.IntList;
import io.extremum.engine.linalg.SparseMatrix;
import io.extremum.engine.nonlinear.NonlinearSolver;
import io.extremum.engine.nonlinear.attempt.Attempt;
import io.extremum.engine.nonlinear.model.NonlinearMethod;
import io.extremum.engine.nonlinear.model.NonlinearOptions;
import io.extremum.engine.nonlinear.model.NonlinearPoint;
import io.extremum.engine.nonlinear.model.NonlinearProgram;
import io.extremum.engine.nonlinear.model.NonlinearSolution;
import io.extremum.engine.nonlinear.model.Tuning;
import io.extremum.engine.nonlinear.secondorder.PastSaddles;
import io.extremum.engine.nonlinear.sqp.Sqp;
import io.extremum.engine.nonlinear.subproblem.BlockBfgs;
import io.extremum.engine.nonlinear.subproblem.HessianModel;
import io.extremum.engine.nonlinear.subproblem.SubproblemSolver;
import io.extremum.engine.solve.Budget;
import io.extremum.engine.solve.Status;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Hands a transcribed problem to a method for nonlinear programs. */
final class Optimizers {
    private static final int MOST_UPDATES = 100;

    /** After a refinement the barrier begins with a gap of about this share of the objective. */
    private static final double NEAR_GAP = 1e-3;

    /** The solution as the method gave it, and its point in the variables of the whole program. */
    record Solved(NonlinearSolution solution, NonlinearPoint point) {}

    private Optimizers() {}

    /** Whether the Hessian is approximated block by block, for which each step needs its own copy of the parameters. */
    static boolean updatesBlocks(ControlSettings settings) {
        return settings.optimizer() == Optimizer.SQP && settings.method() == ControlMethod.MULTIPLE_SHOOTING;
    }

    /** {@code nearObjective} is present if the program starts at the solution on another mesh. */
    static Solved solve(StagedProgram program, OptionalDouble nearObjective, ControlSettings settings, Budget budget) {
        NonlinearOptions options = NonlinearOptions.DEFAULT
                .withTolerance(settings.tolerance())
                .withMethod(
                        settings.optimizer() == Optimizer.SQP ? NonlinearMethod.SQP : NonlinearMethod.INTERIOR_POINT);
        if (settings.method() == ControlMethod.SINGLE_SHOOTING) {
            SingleShootingProgram reduced = new SingleShootingProgram(program, budget);
            NonlinearSolution solution = NonlinearSolver.solve(reduced, near(reduced, nearObjective, options), budget);
            return new Solved(solution, reduced.expand(solution.point()));
        }
        NonlinearSolution solution = updatesBlocks(settings)
                ? byBlocks(program, options, budget)
                : NonlinearSolver.solve(program, near(program, nearObjective, options), budget);
        return new Solved(solution, solution.point());
    }

    /**
     * Bock and Plitt's method: a BFGS matrix for each step, and subproblems that are condensed onto the controls. On a
     * singular arc the updates converge too slowly, so exact second derivatives finish what they leave.
     */
    private static NonlinearSolution byBlocks(StagedProgram program, NonlinearOptions options, Budget budget) {
        Function<Attempt, SubproblemSolver> condensing =
                attempt -> new CondensedSubproblems(attempt, program.definitions());
        Sqp updating = new Sqp(
                attempt -> new BlockBfgs(diagonalBlocks(program.hessianPattern()), attempt.budget()), condensing);
        NonlinearSolution first =
                NonlinearSolver.solve(program, new PastSaddles(updating), options, capped(budget, MOST_UPDATES));
        if (first.status() == Status.OPTIMAL || first.status() == Status.INFEASIBLE || budget.isSpent()) {
            return first;
        }
        Sqp exact = new Sqp(HessianModel::standard, condensing);
        NonlinearSolution last = NonlinearSolver.solve(
                program, new PastSaddles(exact), options.withWarmStart(first.point()), capped(budget, Budget.NO_CAP));
        return new NonlinearSolution(
                last.status(),
                last.message(),
                last.method(),
                last.objective(),
                last.point(),
                last.residuals(),
                last.iterations(),
                last.optima(),
                List.of("block BFGS did not converge, so sqp went on with exact second derivatives"));
    }

    /** The usual first barrier would drive the iterates far from a good start, and perhaps to another local optimum. */
    private static NonlinearOptions near(NonlinearProgram program, OptionalDouble objective, NonlinearOptions options) {
        if (objective.isEmpty() || objective.getAsDouble() == 0 || options.method() != NonlinearMethod.INTERIOR_POINT) {
            return options;
        }
        long sides = Stream.of(program.lower(), program.upper(), program.rowLower(), program.rowUpper())
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .count();
        return options.withWarmStart(NonlinearPoint.withoutDuals(program.start(), program.rowCount()))
                .withTuning(Tuning.ofBarrier(NEAR_GAP * Math.abs(objective.getAsDouble()) / Math.max(1, sides)));
    }

    private static Budget capped(Budget budget, int iterations) {
        return budget.nested(
                Math.min(iterations, budget.remainingIterations()),
                line -> budget.record(line.objective(), line.primal(), line.dual(), line.step(), line.details()));
    }

    /** The sets of variables that second derivatives connect, by union and find. */
    private static int[][] diagonalBlocks(SparseMatrix hessian) {
        int[] parents = IntStream.range(0, hessian.columns()).toArray();
        for (int j = 0; j < parents.length; j++) {
            for (int p = hessian.start()[j]; p < hessian.start()[j + 1]; p++) {
                parents[root(parents, hessian.index()[p])] = root(parents, j);
            }
        }
        Map<Integer, IntList> blocks = new LinkedHashMap<>();
        for (int j = 0; j < parents.length; j++) {
            blocks.computeIfAbsent(root(parents, j), unused -> new IntList()).add(j);
        }
        return blocks.values().stream().map(IntList::toArray).toArray(int[][]::new);
    }

    private static int root(int[] parents, int variable) {
        int root = variable;
        while (parents[root] != root) {
            parents[root] = parents[parents[root]];
            root = parents[root];
        }
        return root;
    }
}
