package io.extremum.engine.nonlinear.penalty;

import io.extremum.engine.nonlinear.attempt.Attempt;
import io.extremum.engine.nonlinear.attempt.Site;
import io.extremum.engine.nonlinear.model.NonlinearAlgorithm;
import io.extremum.engine.nonlinear.model.NonlinearOptions;
import io.extremum.engine.nonlinear.model.NonlinearOutcome;
import io.extremum.engine.nonlinear.model.NonlinearProgram;
import io.extremum.engine.solve.Budget;
import java.util.function.BiFunction;

/**
 * Minimizes f plus a cost of the rows, within the variables' bounds, for a sequence of ever tighter costs.
 *
 * @param costs makes the cost for a run from a site
 */
public record SequentialPenalty(BiFunction<Attempt, Site, RowCost> costs) implements NonlinearAlgorithm {
    private static final int DEFAULT_CAP = 5000;

    public static final SequentialPenalty QUADRATIC =
            new SequentialPenalty((attempt, start) -> new QuadraticPenalty(attempt, start, false));
    public static final SequentialPenalty AUGMENTED_LAGRANGIAN =
            new SequentialPenalty((attempt, start) -> new QuadraticPenalty(attempt, start, true));
    public static final SequentialPenalty BARRIER = new SequentialPenalty(LogBarrier::new);

    @Override
    public NonlinearOutcome solve(NonlinearProgram program, NonlinearOptions options, Budget budget) {
        Attempt attempt = Attempt.scaled(program, options, budget, DEFAULT_CAP);
        Site start = attempt.smoothStart();
        return start.isSmooth() ? new PenaltyRun(attempt, costs, start).solve() : attempt.undefinedAt(start);
    }
}
