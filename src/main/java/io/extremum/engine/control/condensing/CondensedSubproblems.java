package io.extremum.engine.control.condensing;

import io.extremum.engine.control.program.Definitions;
import io.extremum.engine.convex.model.Outcome;
import io.extremum.engine.convex.model.Point;
import io.extremum.engine.convex.model.QuadraticProgram;
import io.extremum.engine.linalg.SparseMatrix;
import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.nonlinear.attempt.Attempt;
import io.extremum.engine.nonlinear.model.NonlinearPoint;
import io.extremum.engine.nonlinear.subproblem.ActiveSetSubproblems;
import io.extremum.engine.nonlinear.subproblem.SubproblemSolver;
import io.extremum.engine.solve.Budget;
import java.util.Arrays;
import java.util.Optional;

/** Solves the subproblems of SQP in the free variables alone, and recovers the states' steps and all multipliers. */
public final class CondensedSubproblems implements SubproblemSolver {
    /** Beyond this growth of a state's sensitivity, as in an unstable model, Zᵀ H Z has lost too many digits. */
    private static final double LARGEST_GROWTH = 1e4;

    private final Elimination elimination;
    private final CondensedRows rows;
    private final SubproblemSolver condensed;
    private final SubproblemSolver whole;

    public CondensedSubproblems(Attempt attempt, Definitions definitions) {
        elimination = new Elimination(attempt.program().jacobianPattern(), definitions);
        rows = new CondensedRows(elimination, attempt.program(), attempt.budget());
        condensed = ActiveSetSubproblems.convex(attempt);
        whole = ActiveSetSubproblems.convex(attempt);
    }

    @Override
    public Outcome solve(QuadraticProgram qp, Budget budget) {
        elimination.linearize(qp.a().value());
        double[] base = new double[qp.variableCount()];
        elimination.extend(base, qp.rowLower());
        Optional<QuadraticProgram> small = condense(qp, base);
        if (small.isEmpty()) {
            return whole.solve(qp, budget);
        }
        Outcome outcome = condensed.solve(small.get(), budget);
        Point found = outcome.point();
        double[] step = new double[base.length];
        for (int k = 0; k < elimination.free.length; k++) {
            step[elimination.free[k]] = found.x()[k];
        }
        elimination.extend(step, qp.rowLower());
        NonlinearPoint all = rows.withMultipliers(step, gradientAt(qp, step), found.rowDuals());
        for (int k = 0; k < elimination.free.length; k++) {
            all.reducedCosts()[elimination.free[k]] = found.reducedCosts()[k];
        }
        return Outcome.at(outcome.status(), new Point(step, all.rowDuals(), all.reducedCosts()));
    }

    /** The subproblem over the steps base + Z d. */
    private Optional<QuadraticProgram> condense(QuadraticProgram qp, double[] base) {
        int[] free = elimination.free;
        double[][] hessian = new double[free.length][free.length];
        double[] jacobian = new double[rows.pattern.entryCount()];
        double[] column = new double[base.length];
        double[] product = new double[base.length];
        double[] unused = new double[qp.rowCount()];
        for (int k = 0; k < free.length; k++) {
            elimination.column(k, column);
            if (!(Vectors.maxNorm(column) <= LARGEST_GROWTH)) {
                return Optional.empty();
            }
            rows.writeColumn(k, column, jacobian);
            Arrays.fill(product, 0);
            qp.q().addProduct(1, column, product);
            elimination.reduce(product, unused);
            for (int i = 0; i <= k; i++) {
                hessian[i][k] = product[free[i]];
                hessian[k][i] = product[free[i]];
            }
        }
        double[] gradient = gradientAt(qp, base);
        elimination.reduce(gradient, unused);
        double[] lower = rows.pick(qp.rowLower(), qp.lower());
        double[] upper = rows.pick(qp.rowUpper(), qp.upper());
        for (int row = 0; row < lower.length; row++) {
            double shift = rows.slope(row, base);
            lower[row] -= shift;
            upper[row] -= shift;
        }
        return Optional.of(new QuadraticProgram(
                false,
                SparseMatrix.ofRows(free.length, hessian),
                elimination.ofFree(gradient),
                0,
                rows.pattern.withValues(jacobian),
                lower,
                upper,
                elimination.ofFree(qp.lower()),
                elimination.ofFree(qp.upper())));
    }

    private static double[] gradientAt(QuadraticProgram qp, double[] step) {
        double[] gradient = qp.c().clone();
        qp.q().addProduct(1, step, gradient);
        return gradient;
    }
}
