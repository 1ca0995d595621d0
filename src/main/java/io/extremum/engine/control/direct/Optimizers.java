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
import io.extremum.engine.nonlinear.model.NonlinearMethod;
import io.extremum.engine.nonlinear.model.NonlinearOptions;
import io.extremum.engine.nonlinear.model.NonlinearPoint;
import io.extremum.engine.nonlinear.model.NonlinearSolution;
import io.extremum.engine.nonlinear.secondorder.PastSaddles;
import io.extremum.engine.nonlinear.sqp.Sqp;
import io.extremum.engine.nonlinear.subproblem.BlockBfgs;
import io.extremum.engine.solve.Budget;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;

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
        NonlinearSolution solution = updatesBlocks(settings)
                ? NonlinearSolver.solve(program, new PastSaddles(blockSqp(program)), options, budget)
                : NonlinearSolver.solve(program, options, budget);
        return new Solved(solution, solution.point());
    }

    /** Bock and Plitt's method: a BFGS matrix for each step, and subproblems that are condensed onto the controls. */
    private static Sqp blockSqp(StagedProgram program) {
        return new Sqp(
                attempt -> new BlockBfgs(diagonalBlocks(program.hessianPattern()), attempt.budget()),
                attempt -> new CondensedSubproblems(attempt, program.definitions()));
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
