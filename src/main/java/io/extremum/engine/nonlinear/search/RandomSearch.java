package io.extremum.engine.nonlinear.search;

import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.nonlinear.attempt.Attempt;
import io.extremum.engine.nonlinear.attempt.Site;
import io.extremum.engine.nonlinear.model.NonlinearAlgorithm;
import io.extremum.engine.nonlinear.model.NonlinearOptions;
import io.extremum.engine.nonlinear.model.NonlinearOutcome;
import io.extremum.engine.nonlinear.model.NonlinearPoint;
import io.extremum.engine.nonlinear.model.NonlinearProgram;
import io.extremum.engine.solve.Budget;
import io.extremum.engine.solve.Status;
import java.util.function.Function;

/**
 * A seeded search over the whole box. An iteration limit sets its length, so reaching that completes it.
 *
 * @param polisher the local method that finishes the search if the options ask for it
 */
public record RandomSearch(Function<Landscape, Explorer> explorers, NonlinearAlgorithm polisher)
        implements NonlinearAlgorithm {
    private static final int MOST_KEPT_FOR_POLISH = 200;

    public static RandomSearch annealing(NonlinearAlgorithm polisher) {
        return new RandomSearch(Annealing::new, polisher);
    }

    public static RandomSearch evolution(NonlinearAlgorithm polisher) {
        return new RandomSearch(DifferentialEvolution::new, polisher);
    }

    @Override
    public NonlinearOutcome solve(NonlinearProgram program, NonlinearOptions options, Budget budget) {
        Attempt attempt = Attempt.unscaled(program, options, budget, Integer.MAX_VALUE);
        Landscape landscape = new Landscape(attempt);
        Explorer explorer = explorers.apply(landscape);
        boolean polishes = options.tuning().polish();
        int allowed = budget.maxIterations() - budget.iterations();
        int rounds = budget.hasIterationCap()
                ? allowed - (polishes ? Math.min(allowed / 4, MOST_KEPT_FOR_POLISH) : 0)
                : explorer.defaultRounds();
        attempt.record(landscape.best(), Double.NaN, 0, explorer.details());
        boolean goesOn = true;
        for (int round = 0; round < rounds && goesOn && !attempt.isSpent(); round++) {
            Site before = landscape.best();
            goesOn = explorer.explore((double) round / rounds) && !hasRunOff(landscape);
            attempt.record(
                    landscape.best(), Double.NaN, Vectors.norm(before.stepTo(landscape.best())), explorer.details());
        }
        NonlinearOutcome found = conclude(attempt, landscape);
        return polishes && !budget.isSpent() && found.status() != Status.UNBOUNDED
                ? polish(program, options, budget, found)
                : found;
    }

    private static boolean hasRunOff(Landscape landscape) {
        return landscape.best().isDefined() && landscape.attempt().hasDiverged(landscape.best());
    }

    private static NonlinearOutcome conclude(Attempt attempt, Landscape landscape) {
        Site best = landscape.best();
        NonlinearPoint point = best.withoutRowDuals();
        if (attempt.budget().isInterrupted()) {
            return attempt.stop(point);
        }
        if (!best.isDefined()) {
            String cause = attempt.program()
                    .explainFailure(best.x())
                    .map(text -> "; at the start, " + text)
                    .orElse("");
            return NonlinearOutcome.failed(point, "the problem is not defined at any point that was tried" + cause);
        }
        if (hasRunOff(landscape)) {
            return attempt.diverged(best);
        }
        return best.violation() <= landscape.allowedViolation()
                ? attempt.end(Status.COMPLETED, point)
                : new NonlinearOutcome(
                        Status.ITERATION_LIMIT,
                        point,
                        "the search found no point that meets the constraints; the option polish may");
    }

    private NonlinearOutcome polish(
            NonlinearProgram program, NonlinearOptions options, Budget budget, NonlinearOutcome found) {
        NonlinearOutcome polished = polisher.solve(program, options.withWarmStart(found.point()), budget);
        boolean isAnswer = polished.status() == Status.OPTIMAL || polished.status() == Status.UNBOUNDED;
        if (isAnswer || found.status() != Status.COMPLETED) {
            return polished;
        }
        return budget.isInterrupted()
                ? NonlinearOutcome.at(budget.reason(), found.point())
                : new NonlinearOutcome(Status.COMPLETED, found.point(), "the polish did not converge");
    }
}
