package io.extremum.problem;

import io.extremum.engine.solve.Budget;
import io.extremum.engine.solve.Iteration;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.LongConsumer;

/** A checked problem of any kind, with the options that bound its solve. */
public record Problem(Prepared<?> prepared, CommonOptions options) {

    /** Solves once, within the lesser of the request's time limit and {@code mostSeconds}. */
    public ResultBody solve(
            double mostSeconds, long memoryBytes, BooleanSupplier cancelled, Consumer<Iteration> history) {
        return solve(mostSeconds, memoryBytes, bytes -> {}, cancelled, history);
    }

    /** The same, telling {@code claim} of each large allocation before it is made. */
    public ResultBody solve(
            double mostSeconds,
            long memoryBytes,
            LongConsumer claim,
            BooleanSupplier cancelled,
            Consumer<Iteration> history) {
        Budget budget = new Budget(
                        Math.min(mostSeconds, Objects.requireNonNullElse(options.timeLimit(), mostSeconds)),
                        Objects.requireNonNullElse(options.maxIterations(), Budget.NO_CAP),
                        memoryBytes,
                        cancelled,
                        history)
                .claiming(claim);
        Result<?> result = prepared.solver().apply(budget);
        return ResultBody.of(result, prepared.warnings(), budget.seconds());
    }
}
