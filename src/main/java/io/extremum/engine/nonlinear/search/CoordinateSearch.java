package io.extremum.engine.nonlinear.search;

import io.extremum.engine.nonlinear.attempt.Attempt;
import io.extremum.engine.nonlinear.attempt.Site;
import java.util.stream.IntStream;

/**
 * The pattern search of Hooke and Jeeves: tries a step along each axis in turn, repeats a successful sweep's whole move
 * as long as that pays, and halves the step when nothing helps.
 */
public final class CoordinateSearch extends DirectSearch {

    @Override
    Site search(Attempt attempt, Site start, double firstStep, double lastStep) {
        Site base = start;
        Site centre = start;
        double step = firstStep;
        while (goesOn(attempt, base, step, "meshSize") && step > lastStep) {
            Site found = sweep(attempt, centre, step);
            double[] move = base.stepTo(found);
            // A move far below the mesh is a pattern that has cancelled but for rounding.
            if (valueOf(found) < valueOf(base) && isOnMesh(base, move, step)) {
                base = found;
                centre = found.moved(1, move);
            } else {
                step = centre == base ? step / 2 : step;
                base = valueOf(found) < valueOf(base) ? found : base;
                centre = base;
            }
        }
        return base;
    }

    private static boolean isOnMesh(Site base, double[] move, double step) {
        return IntStream.range(0, move.length).anyMatch(j -> Math.abs(move[j]) > 0.25 * step * base.size(j));
    }

    private static Site sweep(Attempt attempt, Site centre, double step) {
        Site best = centre;
        for (int j = 0; j < centre.x().length && !attempt.budget().isInterrupted(); j++) {
            for (int sign = 1; sign >= -1; sign -= 2) {
                if (best.isPinned(j, -sign)) {
                    continue;
                }
                double[] x = best.x().clone();
                x[j] += sign * step * centre.size(j);
                Site trial = new Site(centre.program(), x);
                if (valueOf(trial) < valueOf(best)) {
                    best = trial;
                    break;
                }
            }
        }
        return best;
    }
}
