package io.extremum.engine.design.search;

import io.extremum.engine.design.information.Information;
import io.extremum.engine.design.information.Slope;
import io.extremum.engine.design.model.Aim;
import io.extremum.engine.design.model.Criterion;
import io.extremum.engine.linalg.Vectors;
import io.extremum.engine.solve.Budget;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Goes through all selections that fill their allowance, depth first. A branch is cut where the tangent at the relaxed
 * optimum shows that even the most valuable measurements left cannot beat the best selection so far.
 */
public final class Enumeration {
    /** In multiplications, roughly: a few tenths of a second. */
    private static final double MOST_WORK = 1e8;

    private static final int DEEPEST = 200;

    private final Selection selection;
    private final Slope slope;
    private final Budget budget;
    private final int[] order;
    private final double[] gains;
    private final double[] gainsBefore;
    private final double[][] sums;
    private double[] best;
    private double bestValue;
    private long nodesLeft;

    private Enumeration(Selection selection, Slope slope, Budget budget) {
        this.selection = selection;
        this.slope = slope;
        this.budget = budget;
        Information information = selection.information;
        double[] unsorted = selection.measurements.stream()
                .mapToDouble(rows -> Math.max(0, information.gain(slope.prices(), rows)))
                .toArray();
        order = IntStream.range(0, unsorted.length)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> -unsorted[k]))
                .mapToInt(k -> k)
                .toArray();
        gains = Arrays.stream(order).mapToDouble(k -> unsorted[k]).toArray();
        gainsBefore = new double[gains.length + 1];
        for (int at = 0; at < gains.length; at++) {
            gainsBefore[at + 1] = gainsBefore[at] + gains[at];
        }
        sums = new double[selection.allowance.total() + 1][];
        Arrays.setAll(sums, depth -> information.known());
        best = selection.counts();
        bestValue = selection.value();
        Aim aim = selection.objective.aim();
        double weight = aim.isRobust() || aim.criterion() == Criterion.E ? 4 : 1;
        nodesLeft = (long) (MOST_WORK / (weight * (Math.pow(information.basis().rank(), 3) + 100)));
    }

    /** Puts the best selection found in place of the given one, and tells whether none was left unexamined. */
    public static boolean prove(Selection selection, Slope relaxed, Budget budget) {
        if (selection.allowance.total() > DEEPEST) {
            return false;
        }
        Enumeration search = new Enumeration(selection, relaxed, budget);
        selection.set(new double[search.order.length]);
        boolean isComplete = search.descend(0, 0, Vectors.dot(relaxed.prices(), search.sums[0]));
        selection.set(search.best);
        return isComplete;
    }

    private boolean descend(int depth, int from, double gained) {
        if (--nodesLeft < 0 || (nodesLeft % 1024 == 0 && budget.isInterrupted())) {
            return false;
        }
        int left = selection.allowance.total() - depth;
        boolean isLeaf = true;
        for (int at = from; at < order.length && left > 0; at++) {
            if (!selection.fits(order[at])) {
                continue;
            }
            isLeaf = false;
            if (slope.bound(gained + mostGain(at, left)) >= bestValue - Selection.LEAST_GAIN) {
                break;
            }
            Vectors.copy(sums[depth], sums[depth + 1]);
            selection.information.add(sums[depth + 1], selection.measurements.get(order[at]), 1);
            selection.change(order[at], 1);
            boolean isComplete = descend(depth + 1, at, gained + gains[at]);
            selection.change(order[at], -1);
            if (!isComplete) {
                return false;
            }
        }
        if (isLeaf) {
            consider(sums[depth]);
        }
        return true;
    }

    private double mostGain(int at, int left) {
        return selection.allowance.repeats() > 1
                ? left * gains[at]
                : gainsBefore[Math.min(at + left, gains.length)] - gainsBefore[at];
    }

    private void consider(double[] sum) {
        double value = selection.objective.value(sum);
        if (value < bestValue - Selection.LEAST_GAIN
                && IntStream.range(0, order.length).noneMatch(selection::fits)) {
            bestValue = value;
            best = selection.counts();
        }
    }
}
