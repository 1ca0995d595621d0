package io.extremum.engine.nonlinear.front;

import io.extremum.engine.linalg.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The scalarizations between the objectives' own optima, in an order in which each is near the one before. */
final class Sweeps {
    private Sweeps() {}

    /**
     * Even bounds on all objectives but the last, from none down to one step above the least value. With three objectives
     * or more the single optima may understate the range, which is why the first level is no bound at all.
     */
    static List<Scalarization> bounds(double[] least, double[] ranges, int points) {
        int axes = least.length - 1;
        int levels = axes == 1 ? points - 1 : Math.max(2, (int) (Math.pow(points, 1.0 / axes) + 1e-9));
        List<Scalarization> goals = new ArrayList<>();
        for (int number = 1; number < Math.pow(levels, axes); number++) {
            double[] bounds = Vectors.filled(least.length, Double.POSITIVE_INFINITY);
            for (int i = 0, rest = number; i < axes; i++) {
                int digit = rest % levels;
                rest /= levels;
                // Every other pass along an axis runs backwards.
                int level = rest % 2 == 0 ? digit : levels - 1 - digit;
                bounds[i] = level == 0 ? Double.POSITIVE_INFINITY : least[i] + ranges[i] * (levels - level) / levels;
            }
            goals.add(Scalarization.bounded(bounds));
        }
        return goals;
    }

    /** An even lattice of weights on the objectives over their ranges, less its corners. Each set sums to 1. */
    static List<Scalarization> weights(double[] ranges, int points) {
        int parts = 1;
        while (latticeSize(parts + 1, ranges.length) <= points) {
            parts++;
        }
        List<Scalarization> goals = new ArrayList<>();
        distribute(parts, 0, new double[ranges.length], ranges, goals);
        return goals;
    }

    /** The binomial coefficient of parts + count − 1 over count − 1. */
    private static double latticeSize(int parts, int count) {
        double size = 1;
        for (int k = 1; k < count; k++) {
            size = size * (parts + k) / k;
        }
        return size;
    }

    private static void distribute(
            int left, int objective, double[] shares, double[] ranges, List<Scalarization> goals) {
        if (objective < shares.length - 1) {
            for (int share = 0; share <= left; share++) {
                shares[objective] = share;
                distribute(left - share, objective + 1, shares, ranges, goals);
            }
            return;
        }
        shares[objective] = left;
        if (Arrays.stream(shares).filter(share -> share > 0).count() > 1) {
            double[] weights = new double[shares.length];
            Arrays.setAll(weights, i -> shares[i] / ranges[i]);
            goals.add(Scalarization.weighted(Vectors.scaled(1 / Vectors.sumNorm(weights), weights)));
        }
    }
}
