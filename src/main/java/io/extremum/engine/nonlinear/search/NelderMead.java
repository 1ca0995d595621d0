package io.extremum.engine.nonlinear.search;

import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.nonlinear.attempt.Attempt;
import io.extremum.engine.nonlinear.attempt.Site;
import io.extremum.engine.nonlinear.model.NonlinearProgram;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The simplex search of Nelder and Mead, with the coefficients that Gao and Han fit to the dimension. A simplex can
 * flatten, above all against a bound, so the search starts again around its answer until that brings nothing.
 */
public final class NelderMead extends DirectSearch {

    @Override
    Site search(Attempt attempt, Site start, double firstStep, double lastStep) {
        int n = start.x().length;
        attempt.budget().admit(8L * n * n, "the simplex");
        List<Site> simplex = around(start, firstStep);
        double settled = Double.POSITIVE_INFINITY;
        while (true) {
            simplex.sort(Comparator.comparingDouble(DirectSearch::valueOf));
            Site best = simplex.get(0);
            double size = simplex.stream()
                    .mapToDouble(vertex -> best.relativeLength(best.stepTo(vertex)))
                    .max()
                    .orElse(0);
            if (!goesOn(attempt, best, size, "simplexSize")) {
                return best;
            }
            if (size > lastStep && valueOf(simplex.get(simplex.size() - 1)) > best.objective()) {
                transform(simplex);
            } else if (best.objective() < settled - lastStep * Math.max(lastStep, Math.abs(best.objective()))) {
                settled = best.objective();
                simplex = around(best, 0.01 * firstStep);
            } else {
                return best;
            }
        }
    }

    private static List<Site> around(Site centre, double step) {
        List<Site> simplex = new ArrayList<>(List.of(centre));
        NonlinearProgram program = centre.program();
        for (int j = 0; j < centre.x().length; j++) {
            double[] x = centre.x().clone();
            double length = step * centre.size(j);
            if (length > 0) {
                x[j] += program.upper()[j] - x[j] >= Math.min(length, x[j] - program.lower()[j]) ? length : -length;
                simplex.add(new Site(program, x));
            }
        }
        return simplex;
    }

    /** Replaces the worst vertex by one on its line through the others' centroid, or shrinks towards the best. */
    private static void transform(List<Site> simplex) {
        int last = simplex.size() - 1;
        double dimension = Math.max(2, last);
        Site worst = simplex.get(last);
        double[] toCentroid = Vectors.scaled(-1, worst.x());
        for (int k = 0; k < last; k++) {
            Vectors.addScaled(1.0 / last, simplex.get(k).x(), toCentroid);
        }
        Site reflected = worst.moved(2, toCentroid);
        if (valueOf(reflected) < valueOf(simplex.get(0))) {
            Site expanded = worst.moved(2 + 2 / dimension, toCentroid);
            simplex.set(last, valueOf(expanded) < valueOf(reflected) ? expanded : reflected);
            return;
        }
        if (valueOf(reflected) < valueOf(simplex.get(last - 1))) {
            simplex.set(last, reflected);
            return;
        }
        double contraction = 0.75 - 0.5 / dimension;
        Site contracted =
                worst.moved(valueOf(reflected) < valueOf(worst) ? 1 + contraction : 1 - contraction, toCentroid);
        if (valueOf(contracted) < Math.min(valueOf(reflected), valueOf(worst))) {
            simplex.set(last, contracted);
            return;
        }
        Site best = simplex.get(0);
        for (int k = 1; k <= last; k++) {
            simplex.set(k, best.moved(1 - 1 / dimension, best.stepTo(simplex.get(k))));
        }
    }
}
