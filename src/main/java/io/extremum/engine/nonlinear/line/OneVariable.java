package io.extremum.engine.nonlinear.line;

import io.extremum.engine.nonlinear.attempt.Attempt;
import io.extremum.engine.nonlinear.attempt.Site;
import io.extremum.engine.nonlinear.model.NonlinearAlgorithm;
import io.extremum.engine.nonlinear.model.NonlinearOptions;
import io.extremum.engine.nonlinear.model.NonlinearOutcome;
import io.extremum.engine.nonlinear.model.NonlinearProgram;
import io.extremum.engine.nonlinear.model.Tuning.Interpolant;
import io.extremum.engine.solve.Budget;
import io.extremum.engine.solve.Status;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** The methods for one variable. Each brackets a minimum downhill from the start, and then narrows the bracket. */
public enum OneVariable implements NonlinearAlgorithm {
    /** Shrinks the bracket by 0.618 with each value. */
    GOLDEN_SECTION,
    /** Goes to the minimum of a polynomial, and falls back on sections where that is slow. */
    INTERPOLATION;

    private static final int DEFAULT_CAP = 1000;

    @Override
    public Optional<String> objection(NonlinearProgram program) {
        return program.variableCount() != 1
                ? Optional.of("it takes only one variable")
                : Attempt.objectionToRows(program);
    }

    @Override
    public NonlinearOutcome solve(NonlinearProgram program, NonlinearOptions options, Budget budget) {
        Attempt attempt = Attempt.unscaled(program, options, budget, DEFAULT_CAP);
        Site start = attempt.definedStart();
        if (!start.isDefined()) {
            return attempt.undefinedAt(start);
        }
        double firstStep = Objects.requireNonNullElse(options.tuning().radius(), 0.1 * start.size(0));
        Bracket bracket = Bracket.around(start, firstStep);
        Site best = bracket.best().site();
        record(attempt, bracket.best(), bracket.width());
        if (attempt.hasDiverged(best)) {
            return attempt.diverged(best);
        }
        boolean isCubic = this == INTERPOLATION && options.tuning().interpolant() != Interpolant.QUADRATIC;
        return isCubic && best.isSmooth() ? bySlopes(attempt, bracket) : byValues(attempt, bracket);
    }

    private NonlinearOutcome byValues(Attempt attempt, Bracket first) {
        Bracket bracket = first;
        double lastWidth = Double.POSITIVE_INFINITY;
        double widthBeforeLast = Double.POSITIVE_INFINITY;
        while (bracket.width() > 4 * resolution(attempt, bracket.best())) {
            if (attempt.isSpent()) {
                return attempt.stop(bracket.best().site().withoutRowDuals());
            }
            double t = this == INTERPOLATION && bracket.width() <= 0.5 * widthBeforeLast
                    ? bracket.parabolaPoint()
                    : Double.NaN;
            double best = bracket.best().t();
            double least = resolution(attempt, bracket.best());
            if (Math.abs(t - best) < least) {
                t = best + Math.copySign(least, bracket.goldenPoint() - best);
            }
            widthBeforeLast = lastWidth;
            lastWidth = bracket.width();
            bracket = bracket.with(t > bracket.left().t() && t < bracket.right().t() ? t : bracket.goldenPoint());
            record(attempt, bracket.best(), bracket.width());
        }
        return attempt.end(Status.COMPLETED, bracket.best().site().withoutRowDuals());
    }

    private static NonlinearOutcome bySlopes(Attempt attempt, Bracket bracket) {
        Probe best = sloped(bracket.best());
        CubicZoom zoom = new CubicZoom(best, sloped(best.slope() > 0 ? bracket.left() : bracket.right()));
        while (!attempt.isSolvedBy(best.site(), best.site().withoutRowDuals())) {
            if (zoom.width() <= 4 * Math.ulp(best.site().size(0))) {
                return attempt.end(Status.COMPLETED, zoom.low().site().withoutRowDuals());
            }
            if (attempt.isSpent()) {
                return attempt.stop(best.site().withoutRowDuals());
            }
            Probe probe = sloped(Bracket.at(best.site(), zoom.next(1e-9)));
            zoom.take(probe, false);
            best = probe.isClearlyAbove(zoom.low()) || Double.isNaN(probe.slope()) ? zoom.low() : probe;
            record(attempt, best, zoom.width());
        }
        return attempt.end(Status.OPTIMAL, best.site().withoutRowDuals());
    }

    private static Probe sloped(Probe probe) {
        Site site = probe.site();
        return new Probe(probe.t(), site, site.isSmooth() ? site.gradient()[0] : Double.NaN);
    }

    private static double resolution(Attempt attempt, Probe best) {
        return Math.max(0.02 * attempt.options().tolerance() * best.site().size(0), 2 * Math.ulp(best.t()));
    }

    private static void record(Attempt attempt, Probe best, double width) {
        attempt.record(best.site(), Math.abs(best.slope()), width, Map.of("bracketWidth", width));
    }
}
