package io.extremum.engine.nonlinear.quadratic;

import io.extremum.engine.convex.ConvexOptions;
import io.extremum.engine.convex.ConvexSolver;
import io.extremum.engine.convex.model.ConvexMethod;
import io.extremum.engine.convex.model.ConvexSolution;
import io.extremum.engine.convex.model.QuadraticProgram;
import io.extremum.engine.nonlinear.NonlinearSolver;
import io.extremum.engine.nonlinear.model.NonlinearMethod;
import io.extremum.engine.nonlinear.model.NonlinearOptions;
import io.extremum.engine.nonlinear.model.NonlinearPoint;
import io.extremum.engine.nonlinear.model.NonlinearSolution;
import io.extremum.engine.solve.Budget;
import java.util.ArrayList;
import java.util.List;

/** The convex solver, with the nonlinear interior-point method for a program that turns out not to be convex. */
public final class QuadraticSolver {
    /** Variables and rows up to which {@code auto} prefers the active-set method, whose answers are exact. */
    private static final int SMALL = 500;

    private QuadraticSolver() {}

    public static ConvexSolution solve(QuadraticProgram program, ConvexOptions options, Budget budget) {
        boolean isLarge = program.variableCount() + program.rowCount() > SMALL;
        if (options.method() == ConvexMethod.INTERIOR_POINT || (options.method() == ConvexMethod.AUTO && isLarge)) {
            return ConvexSolver.solveIfConvex(program, options, budget)
                    .orElseGet(() -> solveLocally(program, options, budget));
        }
        return ConvexSolver.solve(program, options, budget);
    }

    private static ConvexSolution solveLocally(QuadraticProgram program, ConvexOptions options, Budget budget) {
        NonlinearOptions settings = NonlinearOptions.DEFAULT
                .withMethod(NonlinearMethod.INTERIOR_POINT)
                .withTolerance(options.tolerance());
        NonlinearSolution local = NonlinearSolver.solve(QuadraticAsNonlinear.of(program), settings, budget);
        List<String> warnings = new ArrayList<>(local.warnings());
        warnings.add(ConvexSolver.NONCONVEX);
        NonlinearPoint point = local.point();
        return new ConvexSolution(
                local.status(),
                local.message(),
                ConvexMethod.INTERIOR_POINT,
                local.objective(),
                point.x(),
                point.rowDuals(),
                point.reducedCosts(),
                local.residuals(),
                local.iterations(),
                null,
                null,
                List.copyOf(warnings));
    }
}
