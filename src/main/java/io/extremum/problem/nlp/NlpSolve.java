package io.extremum.problem.nlp;

import io.extremum.engine.convex.ConvexOptions;
import io.extremum.engine.convex.ConvexSolver;
import io.extremum.engine.convex.model.ConvexMethod;
import io.extremum.engine.convex.model.ConvexSolution;
import io.extremum.engine.convex.model.QuadraticProgram;
import io.extremum.engine.input.InvalidInputException;
import io.extremum.engine.nonlinear.NonlinearSolver;
import io.extremum.engine.nonlinear.formula.FormulaProgram;
import io.extremum.engine.nonlinear.formula.QuadraticForms;
import io.extremum.engine.nonlinear.model.NonlinearMethod;
import io.extremum.engine.nonlinear.model.NonlinearOptions;
import io.extremum.engine.nonlinear.model.NonlinearPoint;
import io.extremum.engine.nonlinear.model.NonlinearSolution;
import io.extremum.engine.solve.Budget;
import io.extremum.engine.solve.Status;
import io.extremum.engine.solve.TooLargeException;
import io.extremum.problem.Result;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One solve, from the set-up of derivatives to the result by name. An LP or a convex QP goes to the convex solver. */
record NlpSolve(NamedModel named, NonlinearOptions options) {

    Result<NlpResult> run(Budget budget) {
        Optional<Result<NlpResult>> convex = mayReroute() ? asConvex(budget) : Optional.empty();
        if (convex.isEmpty()) {
            return asNonlinear(budget, 0, List.of());
        }
        if (convex.get().status() != Status.NUMERICAL_FAILURE || budget.isSpent()) {
            return convex.get();
        }
        Budget rest = budget.nested(
                budget.remainingIterations(),
                line -> budget.record(line.objective(), line.primal(), line.dual(), line.step(), line.details()));
        return asNonlinear(
                rest,
                budget.iterations(),
                List.of("auto: the convex solver found no answer, so the nonlinear methods were tried"));
    }

    /** Only the nonlinear methods take a point to begin at, so a warm start keeps the problem with them. */
    private boolean mayReroute() {
        return options.method() == NonlinearMethod.AUTO
                && options.warmStart() == null
                && named.model().isQuadratic();
    }

    private Optional<Result<NlpResult>> asConvex(Budget budget) {
        QuadraticProgram program;
        try {
            program = QuadraticForms.of(named.model(), budget);
        } catch (TooLargeException | InvalidInputException e) {
            // The nonlinear methods need neither the whole of Q nor the formulas multiplied out.
            return Optional.empty();
        }
        return ConvexSolver.solveIfConvex(program, new ConvexOptions(ConvexMethod.AUTO, options.tolerance()), budget)
                .map(solution -> report(solution, program.isLinear() ? "linear" : "convex quadratic"));
    }

    private Result<NlpResult> report(ConvexSolution solution, String form) {
        double objective = named.model().objectiveAt(solution.x());
        NonlinearPoint point = new NonlinearPoint(solution.x(), solution.rowDuals(), solution.reducedCosts());
        return new Result<>(
                solution.status(),
                "Solved as a " + form + " program: " + ending(solution) + ".",
                solution.method(),
                objective,
                solution.residuals(),
                solution.iterations(),
                solution.warnings(),
                named.result(point, optimaOf(solution, objective)));
    }

    /** This kind returns no certificate, so its messages do not speak of one. */
    private static String ending(ConvexSolution solution) {
        return switch (solution.status()) {
            case INFEASIBLE -> "no point meets all constraints and bounds";
            case UNBOUNDED -> "the objective improves without limit";
            default -> solution.message();
        };
    }

    /** Every start would lead to the same objective. */
    private List<NonlinearSolution.Optimum> optimaOf(ConvexSolution solution, double objective) {
        return options.starts() > 1 && solution.status() == Status.OPTIMAL
                ? List.of(new NonlinearSolution.Optimum(objective, solution.x(), 1))
                : List.of();
    }

    private Result<NlpResult> asNonlinear(Budget budget, int earlierIterations, List<String> notes) {
        FormulaProgram program = FormulaProgram.of(named.model(), budget);
        NonlinearSolution solution = NonlinearSolver.solve(program, options, budget);
        List<String> warnings = new ArrayList<>(notes);
        warnings.addAll(solution.warnings());
        if (program.hasDeclinedHessian()) {
            warnings.add("the Hessian is too large to evaluate, so second derivatives were approximated");
        }
        return new Result<>(
                solution.status(),
                solution.message(),
                solution.method(),
                solution.objective(),
                solution.residuals(),
                earlierIterations + solution.iterations(),
                warnings,
                named.result(solution.point(), solution.optima()));
    }
}
