package io.extremum.engine.nonlinear.front;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Compares points of a front, each objective to a small share of its range. */
final class Dominance {
    /** Differences below this share of an objective's range count as none. */
    static final double RESOLUTION = 1e-6;
    /** A point that is worse by more than this share in one objective does not dominate. */
    private static final double SLACK = 1e-8;

    private static final double ROUNDING = 1e-13;

    private final double[] scales;

    /** At least one point. */
    Dominance(List<FrontPoint> points) {
        scales = new double[points.get(0).values().length];
        Arrays.setAll(scales, i -> {
            double least = least(points, i);
            double range = points.stream()
                            .mapToDouble(point -> point.values()[i])
                            .max()
                            .orElseThrow()
                    - least;
            return range > ROUNDING * Math.abs(least) ? range : least == 0 ? 1 : Math.abs(least);
        });
    }

    static double least(List<FrontPoint> points, int objective) {
        return points.stream()
                .mapToDouble(point -> point.values()[objective])
                .min()
                .orElseThrow();
    }

    /** Each objective's range, or its size if it has no range. */
    double[] scales() {
        return scales;
    }

    /** The same objectives, or the same variables up to the accuracy of a solve. */
    boolean areAlike(FrontPoint a, FrontPoint b) {
        double[] x = a.point().x();
        double[] y = b.point().x();
        return IntStream.range(0, scales.length)
                        .allMatch(i -> Math.abs(a.values()[i] - b.values()[i]) <= RESOLUTION * scales[i])
                || IntStream.range(0, x.length).allMatch(j -> Math.abs(x[j] - y[j]) <= 1e-10 * Math.abs(x[j]) + 1e-15);
    }

    boolean dominates(FrontPoint a, FrontPoint b) {
        boolean gains = false;
        for (int i = 0; i < scales.length; i++) {
            double gain = (b.values()[i] - a.values()[i]) / scales[i];
            if (gain < -SLACK) {
                return false;
            }
            gains |= gain > RESOLUTION;
        }
        // A strict comparison keeps the slack from letting points dominate each other in a circle.
        return gains && sum(a) < sum(b);
    }

    /** Without dominated points and repeats, by ascending objectives. Of repeats, a proven one stays. */
    List<FrontPoint> efficient(List<FrontPoint> points) {
        List<FrontPoint> kept = new ArrayList<>();
        for (FrontPoint point : points.stream()
                .sorted(Comparator.comparing(each -> !each.isProven()))
                .toList()) {
            if (kept.stream().noneMatch(other -> areAlike(other, point))
                    && points.stream().noneMatch(other -> dominates(other, point) && !areAlike(other, point))) {
                kept.add(point);
            }
        }
        kept.sort((a, b) -> Arrays.compare(a.values(), b.values()));
        return kept;
    }

    private double sum(FrontPoint point) {
        return IntStream.range(0, scales.length)
                .mapToDouble(i -> point.values()[i] / scales[i])
                .sum();
    }
}
