package io.extremum.engine.design.regression;

import io.extremum.engine.design.information.Slope;
import io.extremum.engine.design.model.Allowance;
import io.extremum.engine.design.model.Run;
import io.extremum.engine.design.search.Enumeration;
import io.extremum.engine.design.search.Selection;
import io.extremum.engine.linalg.Vectors;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Whole runs from an approximate design: efficient rounding, exchange, and in a continuous region moving the points. */
final class ExactDesign {
    /** In multiplications, roughly; it sets the number of random restarts. */
    private static final double SHAKING_WORK = 2e8;

    private static final int MOST_SHAKES = 40;
    private static final int MOST_CANDIDATES = 1500;
    private static final int CONTINUOUS_ROUNDS = 4;

    /** Up to this many runs, repeats may part from each other. */
    private static final int MOST_RUNS_MOVED_APART = 60;

    /** @param isProved whether every other choice of runs was ruled out */
    record Found(Support support, boolean isProved) {}

    private final Landscape land;
    private final int runs;
    private final SplittableRandom random;

    ExactDesign(Landscape land, SplittableRandom random) {
        this.land = land;
        this.random = random;
        runs = land.model.runs();
    }

    /** {@code slope} is the tangent at the approximate design; a design at {@code enough} needs no further search. */
    Found find(Support approximate, Slope slope, double enough) {
        Support best = land.support(approximate.spots(), apportion(approximate.weights(), runs));
        boolean isProved = false;
        int rounds = land.model.isFinite() ? 1 : CONTINUOUS_ROUNDS;
        for (int round = 0; round < rounds && !(best.value() <= enough); round++) {
            List<Spot> candidates = candidates(best);
            Selection selection = new Selection(
                    land.information,
                    land.objective,
                    Spot.rowsOf(candidates),
                    Allowance.ofRuns(candidates.size(), runs));
            selection.set(
                    round % 2 == 0 || runs > MOST_RUNS_MOVED_APART
                            ? countsOf(best, candidates)
                            : drawn(candidates.size()));
            selection.exchange(land.budget);
            selection.shake(shakes(candidates.size()) / rounds, random, land.budget);
            isProved = land.model.isFinite() && Enumeration.prove(selection, slope, land.budget);
            Support found = moved(chosen(candidates, selection.counts()));
            if (Vectors.sumNorm(found.weights()) == runs && found.value() < best.value() - 1e-10) {
                best = found;
            }
            land.budget.record(land.objective.aim().criterionOf(best.value()), 0, 0, 0, Map.of("runs", (double) runs));
            if (land.budget.isSpent()) {
                break;
            }
        }
        return new Found(chosen(best.spots(), best.weights()), isProved);
    }

    /** Pukelsheim and Rieder, "Efficient rounding of approximate designs": it keeps the least count / weight large. */
    static double[] apportion(double[] weights, int runs) {
        double multiplier = Math.max(0, runs - weights.length / 2.0) / Vectors.sumNorm(weights);
        double[] counts = Arrays.stream(weights)
                .map(weight -> Math.ceil(multiplier * weight))
                .toArray();
        for (double excess = Vectors.sumNorm(counts) - runs; excess != 0; excess -= Math.signum(excess)) {
            boolean isOver = excess > 0;
            int k = IntStream.range(0, counts.length)
                    .filter(i -> isOver ? counts[i] > 0 : weights[i] > 0)
                    .boxed()
                    .min(Comparator.<Integer>comparingDouble(i -> (isOver ? 1 - counts[i] : counts[i]) / weights[i])
                            .thenComparingDouble(i -> isOver ? weights[i] : -weights[i]))
                    .orElseThrow();
            counts[k] -= Math.signum(excess);
        }
        return counts;
    }

    private List<Spot> candidates(Support design) {
        if (land.model.isFinite()) {
            return land.pool;
        }
        double share = (double) MOST_CANDIDATES / land.pool.size();
        return Stream.concat(design.spots().stream(), land.pool.stream().filter(spot -> random.nextDouble() < share))
                .toList();
    }

    private static double[] countsOf(Support design, List<Spot> candidates) {
        double[] counts = new double[candidates.size()];
        for (int k = 0; k < design.spots().size(); k++) {
            double[] point = design.spots().get(k).point();
            int place = IntStream.range(0, counts.length)
                    .filter(i -> Arrays.equals(candidates.get(i).point(), point))
                    .findFirst()
                    .orElseThrow();
            counts[place] += design.weights()[k];
        }
        return counts;
    }

    private double[] drawn(int candidates) {
        double[] counts = new double[candidates];
        random.ints(runs, 0, candidates).forEach(k -> counts[k]++);
        return counts;
    }

    private int shakes(int candidates) {
        int rank = land.information.basis().rank();
        double pass = (Math.pow(rank, 3) + 100) * candidates * Math.min(runs, Math.min(candidates, rank * rank));
        return (int) Vectors.clamp(SHAKING_WORK / pass, CONTINUOUS_ROUNDS, MOST_SHAKES);
    }

    private Support chosen(List<Spot> spots, double[] counts) {
        int[] taken =
                IntStream.range(0, counts.length).filter(k -> counts[k] > 0).toArray();
        return land.support(
                Arrays.stream(taken).mapToObj(spots::get).toList(),
                Arrays.stream(taken).mapToDouble(k -> counts[k]).toArray());
    }

    private Support moved(Support design) {
        if (land.model.isFinite() || Vectors.sumNorm(design.weights()) < runs) {
            return design;
        }
        List<Run> apart = land.runs(design).stream()
                .flatMap(run -> runs > MOST_RUNS_MOVED_APART
                        ? Stream.of(run)
                        : Stream.generate(() -> nudged(run)).limit((long) run.weights()[0]))
                .toList();
        Support polished = land.polish(apart, false)
                .filter(found -> found.value() < design.value())
                .orElse(design);
        return Merging.simplify(
                land,
                polished,
                land.objective.aim().criterion().hasTies() ? 1e-7 : 1e-10,
                merged -> merged.stream().mapToDouble(run -> run.weights()[0]).sum() == runs
                        ? land.polish(merged, false)
                        : Optional.empty());
    }

    /** Repeats have equal gradients, and would never part by themselves. */
    private Run nudged(Run run) {
        double[] lengths = run.experiment().lengths(run.settings(), run.bounds());
        double[] point = new double[lengths.length];
        Arrays.setAll(
                point, j -> run.bounds().clamp(j, run.settings()[j] + 0.1 * lengths[j] * (random.nextDouble() - 0.5)));
        return land.run(point, 1);
    }
}
