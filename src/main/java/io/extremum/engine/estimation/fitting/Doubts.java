package io.extremum.engine.estimation.fitting;

import static java.util.Objects.requireNonNull;

import io.extremum.engine.estimation.fitting.model.EstimationProblem;
import io.extremum.engine.estimation.fitting.model.EstimationSolution;
import io.extremum.engine.estimation.fitting.model.Evidence;
import io.extremum.engine.estimation.fitting.model.Unknown;
import io.extremum.engine.leastsquares.statistics.Covariance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Starts from which to test a stationary point. Gauss-Newton steps do not lead to a saddle at which the Jacobian has full
 * rank, so only two kinds are in doubt: one with directions that the data cannot see, and one that is the start itself.
 */
final class Doubts {
    private static final double NEAR = 0.1;
    private static final double FAR = 30;

    /** A better fit from a near one disproves the minimum; from a far one it may belong to another. */
    record Nudge(double[] values, boolean isNear) {}

    private Doubts() {}

    /** {@code given} is the problem before any path limit was enforced. */
    static List<Nudge> about(EstimationSolution solution, EstimationProblem given) {
        Evidence evidence = solution.evidence();

        if (evidence == null || isExact(solution)) {
            return List.of();
        }
        List<Unknown> unknowns = given.unknowns();
        double[] x = Arrays.copyOf(solution.estimate().unknowns(), unknowns.size());
        IntPredicate isFree = j -> !unknowns.get(j).isTied()
                && unknowns.get(j).lower() < unknowns.get(j).upper();
        boolean hasNotMoved = IntStream.range(0, x.length)
                .filter(isFree)
                .allMatch(j -> Double.isNaN(unknowns.get(j).start())
                        ? x[j] == 0
                        : x[j] == unknowns.get(j).start());
        Covariance covariance = evidence.coveredCount() == 0 ? null : new Covariance(evidence.information());
        int[] unseen = IntStream.range(0, Math.min(x.length, evidence.coveredCount()))
                .filter(isFree)
                .filter(j -> !requireNonNull(covariance).isIdentifiable(j))
                .toArray();
        int[] moved = hasNotMoved ? IntStream.range(0, x.length).filter(isFree).toArray() : unseen;
        if (moved.length == 0) {
            return List.of();
        }
        Random random = new Random(1);
        List<Nudge> nudges = new ArrayList<>();
        nudges.add(new Nudge(
                changed(
                        x,
                        moved,
                        unknowns,
                        j -> x[j]
                                + NEAR
                                        * (0.5 + random.nextDouble())
                                        * unknowns.get(j).typicalSize(x[j])),
                true));
        nudges.add(new Nudge(
                changed(
                        x,
                        moved,
                        unknowns,
                        j -> x[j]
                                - NEAR
                                        * (j == moved[0] ? 1 : random.nextDouble(-1, 1))
                                        * unknowns.get(j).typicalSize(x[j])),
                true));
        if (unseen.length > 0) {
            nudges.add(new Nudge(changed(x, unseen, unknowns, j -> x[j] / FAR), false));
            nudges.add(new Nudge(changed(x, unseen, unknowns, j -> 0.5 + random.nextDouble()), false));
        }
        return nudges;
    }

    /** Whether the residuals are no more than errors of integration, so that nothing can be better. */
    static boolean isExact(EstimationSolution solution) {
        return Math.sqrt(2 * solution.objective())
                <= 100 * solution.accuracy().tolerance() * solution.problem().dataNorm();
    }

    private static double[] changed(double[] x, int[] which, List<Unknown> unknowns, IntToDoubleFunction value) {
        double[] values = x.clone();
        for (int j : which) {
            values[j] = unknowns.get(j).clamp(value.applyAsDouble(j));
        }
        return values;
    }
}
