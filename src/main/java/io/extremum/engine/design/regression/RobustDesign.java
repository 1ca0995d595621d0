package io.extremum.engine.design.regression;

import io.extremum.engine.design.information.Objective;
import io.extremum.engine.design.information.Slope;
import io.extremum.engine.design.model.Run;
import io.extremum.engine.linalg.Vectors;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/**
 * A local search for an approximate design under the robust objective, which is not convex. Points and weights move
 * together; then the point that gains most joins, until none gains more than the design's own.
 */
final class RobustDesign {
    private static final int MOST_ROUNDS = 30;
    private static final double[] FIRST_SHARES = {0.2, 0.01};
    private static final int EXTRA_STARTS = 4;

    /** @param excess the steepest relative fall of the objective on the way to a design of one point */
    record Found(Support support, double excess, Slope slope) {}

    private final Landscape land;
    private final double tolerance;

    RobustDesign(Landscape land, double tolerance) {
        this.land = land;
        this.tolerance = tolerance;
    }

    /** From the design that is best without the robust term, and from that with random points added. */
    Optional<Found> find(Support nominal, SplittableRandom random) {
        List<Run> first = land.runs(nominal);
        Support design = settle(first).or(() -> land.support(first)).orElse(null);
        for (int start = 0; start < EXTRA_STARTS && design != null; start++) {
            List<Run> runs = first;
            for (int k = 0; k < Math.min(first.size(), 5); k++) {
                runs = joined(runs, land.pool.get(random.nextInt(land.pool.size())), 0.4);
            }
            design = better(design, settle(runs));
        }
        Found found = null;
        for (int round = 0; round < MOST_ROUNDS && design != null; round++) {
            double[] sum = land.information.sum(Spot.rowsOf(design.spots()), design.weights());
            Slope slope = land.objective.slope(sum, Objective.ROBUST_SMOOTHING).orElse(null);
            if (slope == null) {
                break;
            }
            Landscape.Peaks peaks = land.peaks(slope.prices(), design.spots());
            Vectors.addScaled(-1, land.information.known(), sum);
            double excess = Math.max(0, land.model.total() * peaks.gain() - Vectors.dot(slope.prices(), sum));
            found = new Found(design, land.budget.isInterrupted() ? Double.POSITIVE_INFINITY : excess, slope);
            land.budget.record(land.objective.aim().criterionOf(design.value()), 0, excess, 0, Map.of());
            if (excess <= tolerance || land.budget.isSpent()) {
                break;
            }
            for (double share : FIRST_SHARES) {
                design = better(
                        design, settle(joined(land.runs(design), peaks.spots().get(0), share)));
            }
            if (design.value() >= found.support().value()) {
                break;
            }
        }
        return Optional.ofNullable(found);
    }

    private static Support better(Support old, Optional<Support> other) {
        return other.filter(found -> found.value() < old.value() - 1e-12).orElse(old);
    }

    private List<Run> joined(List<Run> runs, Spot spot, double share) {
        return Stream.concat(
                        runs.stream().map(run -> run.withWeights((1 - share) * run.weights()[0])),
                        Stream.of(land.run(spot.point(), share * land.model.total())))
                .toList();
    }

    private Optional<Support> settle(List<Run> runs) {
        return land.polish(runs, true)
                .map(raw -> Merging.simplify(land, raw, 1e-10, merged -> land.polish(merged, true)));
    }
}
