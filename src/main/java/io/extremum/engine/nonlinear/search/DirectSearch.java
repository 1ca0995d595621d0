package io.extremum.engine.nonlinear.search;

import io.extremum.engine.nonlinear.attempt.Attempt;
import io.extremum.engine.nonlinear.attempt.Site;
import io.extremum.engine.nonlinear.model.NonlinearAlgorithm;
import io.extremum.engine.nonlinear.model.NonlinearOptions;
import io.extremum.engine.nonlinear.model.NonlinearOutcome;
import io.extremum.engine.nonlinear.model.NonlinearProgram;
import io.extremum.engine.solve.Budget;
import io.extremum.engine.solve.Status;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** The frame of the searches that compare values only and take no constraints but bounds. */
abstract class DirectSearch implements NonlinearAlgorithm {
    private static final int DEFAULT_CAP = 50_000;
    private static final double FIRST_STEP = 0.25;

    @Override
    public final Optional<String> objection(NonlinearProgram program) {
        return Attempt.objectionToRows(program);
    }

    @Override
    public final NonlinearOutcome solve(NonlinearProgram program, NonlinearOptions options, Budget budget) {
        Attempt attempt = Attempt.unscaled(program, options, budget, DEFAULT_CAP);
        Site start = attempt.definedStart();
        if (!start.isDefined()) {
            return attempt.undefinedAt(start);
        }
        double firstStep = Objects.requireNonNullElse(options.tuning().radius(), FIRST_STEP);
        Site best = search(attempt, start, firstStep, Math.max(1e-15, 0.1 * options.tolerance()));
        if (attempt.hasDiverged(best)) {
            return attempt.diverged(best);
        }
        return attempt.end(attempt.isSpent() ? budget.reason() : Status.COMPLETED, best.withoutRowDuals());
    }

    /** The best site when the steps, relative to the variables' sizes, have shrunk to the last, or the run must end. */
    abstract Site search(Attempt attempt, Site start, double firstStep, double lastStep);

    /** Records the best site, and tells whether the search may go on. */
    static boolean goesOn(Attempt attempt, Site best, double step, String name) {
        attempt.record(best, Double.NaN, step, Map.of(name, step));
        return !attempt.isSpent() && !attempt.hasDiverged(best);
    }

    static double valueOf(Site site) {
        return site.isDefined() ? site.objective() : Double.POSITIVE_INFINITY;
    }
}
