package io.extremum.problem.convex;

import io.extremum.engine.convex.ConvexOptions;
import io.extremum.engine.convex.check.Convexity;
import io.extremum.engine.convex.integer.IntegerOptions;
import io.extremum.engine.convex.integer.IntegerSolution;
import io.extremum.engine.convex.integer.IntegerSolver;
import io.extremum.engine.convex.model.ConvexSolution;
import io.extremum.engine.convex.model.QuadraticProgram;
import io.extremum.engine.input.InvalidInputException;
import io.extremum.engine.nonlinear.formula.FormulaModel;
import io.extremum.engine.nonlinear.formula.Recentring;
import io.extremum.engine.nonlinear.quadratic.QuadraticSolver;
import io.extremum.engine.solve.Budget;
import io.extremum.engine.solve.TooLargeException;
import io.extremum.problem.Context;
import io.extremum.problem.Prepared;
import java.util.List;
import java.util.stream.Stream;

/** Hands a model to the engine. */
public final class Programs {
    /** What a request may spend on the test of convexity before it is accepted. The solver makes it in any case. */
    private static final double EARLY_SECONDS = 2;

    private static final long EARLY_BYTES = 64 << 20;

    private Programs() {}

    public static Prepared<ProgramResult> prepare(Model model, Settings settings, Context<?> context) {
        double tolerance = context.tolerance();
        Analyses analyses = new Analyses(model, settings, tolerance);
        WarmStart start = context.warmStart()
                .map(job -> WarmStart.of(job, model, settings.method()))
                .orElse(WarmStart.NONE);
        List<String> warnings = Stream.concat(model.warnings().stream(), start.warnings().stream())
                .toList();
        return new Prepared<>(model.sizes(), warnings, budget -> {
            QuadraticProgram program = model.program().apply(budget);
            if (model.hasIntegers()) {
                IntegerOptions options = new IntegerOptions(settings.method(), tolerance, settings.gap());
                IntegerSolution found = IntegerSolve.run(model, program, options, start.pointIn(program), budget);
                return Results.of(
                        model, program, found.solution(), found, analyses.run(program, found.solution(), budget));
            }
            ConvexOptions options =
                    new ConvexOptions(settings.method(), tolerance, start.basis(), settings.crossover());
            ConvexSolution solution = QuadraticSolver.solve(program, options, budget);
            FormulaModel formulas = model.formulas();
            if (formulas != null && !program.isLinear()) {
                solution = Recentring.refine(formulas, program, solution, options, budget);
            }
            return Results.of(model, program, solution, null, analyses.run(program, solution, budget));
        });
    }

    /** Refuses integer variables under an objective that is not convex, where that can be seen quickly. */
    public static void requireConvexIfInteger(Model model) {
        if (model.hasIntegers() && isPlainlyNotConvex(model)) {
            throw InvalidInputException.at("", IntegerSolver.NEEDS_CONVEXITY);
        }
    }

    private static boolean isPlainlyNotConvex(Model model) {
        Budget brief = new Budget(EARLY_SECONDS, Budget.NO_CAP, EARLY_BYTES, () -> false, line -> {});
        try {
            return !Convexity.holds(model.program().apply(brief).asMinimization(), brief) && !brief.isInterrupted();
        } catch (TooLargeException tooLarge) {
            return false;
        }
    }
}
