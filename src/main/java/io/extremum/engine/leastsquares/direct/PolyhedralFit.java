package io.extremum.engine.leastsquares.direct;

import io.extremum.engine.convex.ConvexOptions;
import io.extremum.engine.convex.ConvexSolver;
import io.extremum.engine.convex.model.ConvexMethod;
import io.extremum.engine.convex.model.ConvexSolution;
import io.extremum.engine.leastsquares.model.FitPoint;
import io.extremum.engine.leastsquares.model.FitProblem;
import io.extremum.engine.nonlinear.NonlinearSolver;
import io.extremum.engine.nonlinear.model.NonlinearOptions;
import io.extremum.engine.nonlinear.model.NonlinearSolution;
import io.extremum.engine.solve.Budget;
import io.extremum.engine.solve.Status;

/**
 * The answer of the epigraph program for the absolute or the maximum loss, not yet checked.
 *
 * @param slopes the rate of change of the objective with each residual
 */
public record PolyhedralFit(FitPoint point, double[] slopes, Status ending) {
    /** The program is solved more closely than the fit is checked, since the two measure differently. */
    private static final double SHARE_OF_TOLERANCE = 0.02;

    /** Starts from a point near the answer, such as the least-squares solution. */
    public static PolyhedralFit solve(FitProblem problem, double[] centre, double tolerance, Budget budget) {
        EpigraphProgram program = new EpigraphProgram(problem, centre, budget.silent());
        Budget inner = budget.nested(
                budget.maxIterations(),
                line -> budget.record(
                        line.objective() * program.size(), line.primal(), line.dual(), line.step(), line.details()));
        double closer = SHARE_OF_TOLERANCE * tolerance;
        if (problem.isLinear()) {
            ConvexSolution solution =
                    ConvexSolver.solve(program.asLinearProgram(), new ConvexOptions(ConvexMethod.AUTO, closer), inner);
            return of(program, solution.x(), solution.rowDuals(), solution.status());
        }
        NonlinearSolution solution =
                NonlinearSolver.solve(program, NonlinearOptions.DEFAULT.withTolerance(closer), inner);
        return of(program, solution.point().x(), solution.point().rowDuals(), solution.status());
    }

    private static PolyhedralFit of(EpigraphProgram program, double[] v, double[] rowDuals, Status ending) {
        return new PolyhedralFit(
                new FitPoint(program.parameters(v), program.constraintDuals(rowDuals)),
                program.slopes(rowDuals),
                ending);
    }
}
