package io.extremum.engine.design.regression;

import io.extremum.engine.design.model.Ranges;
import io.extremum.engine.design.model.Region;
import io.extremum.engine.linalg.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Points that cover a region: all of a finite one; otherwise a grid, and random points that crowd towards the edges. */
public final class Sampling {
    /** The most combinations of levels that are listed in full. */
    public static final int MOST_POINTS = 200_000;

    private static final int GRID_POINTS = 2500;
    private static final int MOST_PER_AXIS = 501;
    private static final int RANDOM_POINTS_PER_FACTOR = 400;
    private static final int MOST_RANDOM_POINTS = 4000;
    private static final double DECADES = 9;

    private Sampling() {}

    static List<double[]> of(Region region, SplittableRandom random) {
        Ranges continuous = region.boundsAt(region.start());
        long free =
                IntStream.range(0, region.count()).filter(continuous::isFree).count();
        double combinations = combinations(region);
        int perAxis =
                (int) Vectors.clamp(Math.pow(GRID_POINTS / combinations, 1.0 / Math.max(1, free)), 3, MOST_PER_AXIS);
        int odd = perAxis - 1 + perAxis % 2;
        double[][] axes = new double[region.count()][];
        Arrays.setAll(
                axes,
                j -> region.hasLevels(j) ? region.levels()[j] : even(continuous, j, continuous.isFree(j) ? odd : 1));
        double size = combinations * Math.pow(odd, (double) free);
        List<double[]> points =
                size <= (free == 0 ? MOST_POINTS : 10 * GRID_POINTS) ? grid(axes, (int) size) : new ArrayList<>();
        if (free > 0) {
            boolean hasGrid = !points.isEmpty();
            for (int k = 0; k < 4 * GRID_POINTS && !hasGrid; k++) {
                points.add(Arrays.stream(axes)
                        .mapToDouble(axis -> axis[random.nextInt(axis.length)])
                        .toArray());
            }
            points.add(region.onLevels(region.start()));
            double count = Math.min(MOST_RANDOM_POINTS, RANDOM_POINTS_PER_FACTOR * combinations * (double) free);
            for (int k = 0; k < count; k++) {
                points.add(IntStream.range(0, region.count())
                        .mapToDouble(j -> draw(region, j, random))
                        .toArray());
            }
        }
        return points;
    }

    /** The number of ways to set the factors that have levels. */
    public static double combinations(Region region) {
        return Arrays.stream(region.levels())
                .mapToDouble(levels -> Math.max(1, levels.length))
                .reduce(1, (a, b) -> a * b);
    }

    private static double[] even(Ranges bounds, int j, int count) {
        double[] values = new double[count];
        double width = bounds.upper()[j] - bounds.lower()[j];
        Arrays.setAll(values, k -> k == count - 1 ? bounds.upper()[j] : bounds.lower()[j] + width * k / (count - 1));
        return values;
    }

    private static List<double[]> grid(double[][] axes, int size) {
        List<double[]> points = new ArrayList<>(size);
        for (int k = 0; k < size; k++) {
            double[] point = new double[axes.length];
            for (int j = axes.length - 1, rest = k; j >= 0; rest /= axes[j].length, j--) {
                point[j] = axes[j][rest % axes[j].length];
            }
            points.add(point);
        }
        return points;
    }

    /** Rates and concentrations matter over many decades, so half of the draws are even in the logarithm of a distance. */
    private static double draw(Region region, int j, SplittableRandom random) {
        if (region.hasLevels(j)) {
            return region.levels()[j][random.nextInt(region.levels()[j].length)];
        }
        double lower = region.bounds().lower()[j];
        double upper = region.bounds().upper()[j];
        double near = (upper - lower) * Math.pow(10, -DECADES * random.nextDouble());
        double drawn = switch (random.nextInt(8)) {
            case 0 -> lower + near;
            case 1 -> upper - near;
            case 2, 3 ->
                region.bounds().clamp(j, 0) + (upper > 0 && (lower >= 0 || random.nextBoolean()) ? near : -near);
            case 4 -> random.nextBoolean() ? lower : upper;
            default -> lower + (upper - lower) * random.nextDouble();
        };
        return region.bounds().clamp(j, drawn);
    }
}
