package io.extremum.problem;

import io.extremum.engine.solve.Budget;
import io.extremum.engine.solve.Iteration;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** A checked problem of any kind, with the options that bound its solve. */
public record Problem(Prepared<?> prepared, CommonOptions options) {

    /** Solves once, within the lesser of the request's time limit and {@code mostSeconds}. */
    public ResultBody solve(
            double mostSeconds, long memoryBytes, BooleanSupplier cancelled, Consumer<Iteration> history) {
        Budget budget = new Budget(
                Math.min(mostSeconds, Objects.requireNonNullElse(options.timeLimit(), mostSeconds)),
                Objects.requireNonNullElse(options.maxIterations(), Budget.NO_CAP),
                memoryBytes,
                cancelled,
                history);
        Result<?> result = prepared.solver().apply(budget);
        return ResultBody.of(result, prepared.warnings(), budget.seconds());
    }
}
