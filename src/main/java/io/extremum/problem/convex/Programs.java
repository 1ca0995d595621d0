package io.extremum.problem.convex;

import io.extremum.engine.convex.ConvexOptions;
import io.extremum.engine.convex.model.ConvexMethod;
import io.extremum.engine.convex.model.QuadraticProgram;
import io.extremum.engine.input.InvalidInputException;
import io.extremum.engine.input.Suggestions;
import io.extremum.engine.nonlinear.quadratic.QuadraticSolver;
import io.extremum.problem.Context;
import io.extremum.problem.Prepared;

/** Hands a model to the engine. */
public final class Programs {
    private Programs() {}

    public static Prepared<ProgramResult> prepare(Model model, ConvexMethod method, Context<?> context) {
        int integer = model.firstInteger();
        if (integer >= 0) {
            throw InvalidInputException.at(
                    "",
                    Suggestions.quote(model.variables().of(integer))
                            + " is an integer variable, and the methods take only continuous ones");
        }
        ConvexOptions options = new ConvexOptions(method, context.tolerance());
        return new Prepared<>(model.sizes(), model.warnings(), budget -> {
            QuadraticProgram program = model.program().apply(budget);
            return Results.of(model, program, QuadraticSolver.solve(program, options, budget));
        });
    }
}
