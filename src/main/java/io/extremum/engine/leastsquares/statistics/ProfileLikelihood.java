package io.extremum.engine.leastsquares.statistics;

import io.extremum.engine.linalg.Vectors;

/**
 * Intervals that follow the objective itself: an end is where holding the parameter, and fitting the others anew, raises
 * the sum of squares by variance · quantile². They equal the usual intervals for a linear model, and are lopsided or
 * open where a nonlinear one calls for it (Bates and Watts, "Nonlinear Regression Analysis and Its Applications").
 */
public final class ProfileLikelihood {
    private static final int MOST_FITS = 60;
    private static final double ACCURACY = 1e-7;
    /** An end that has not been met this many first steps away is taken to be infinite. */
    private static final double FARTHEST = 1e6;

    /** Fits the other parameters with one held. */
    @FunctionalInterface
    public interface Refit {
        /** From a start that has the held value. The objective is infinite if no point is feasible, NaN if the fit fails. */
        Point at(int parameter, double[] start);
    }

    public record Point(double[] x, double objective) {}

    private final Point optimum;
    private final FitStatistics statistics;
    private final Refit refit;
    private boolean foundBetter;

    public ProfileLikelihood(Point optimum, FitStatistics statistics, Refit refit) {
        this.optimum = optimum;
        this.statistics = statistics;
        this.refit = refit;
    }

    /** An end is the bound, which may be infinite, if the profile stays low up to it, and NaN if it was not found. */
    public double[] interval(int parameter, double lower, double upper) {
        return new double[] {end(parameter, -1, lower), end(parameter, 1, upper)};
    }

    /** Whether a profile passed a lower objective than the optimum's, which is then only local. */
    public boolean foundBetter() {
        return foundBetter;
    }

    /** The root of a function that is linear for a linear model: bracketed by extrapolation, then by the Illinois rule. */
    private double end(int parameter, int sign, double bound) {
        double centre = optimum.x()[parameter];
        double room = Math.abs(bound - centre);
        if (room == 0 || !(statistics.residualVariance() > 0)) {
            return room == 0 || statistics.residualVariance() == 0 ? centre : Double.NaN;
        }
        double first = statistics.quantile() * statistics.standardError(parameter);
        first = first > 0 ? first : 0.1 * (centre == 0 ? 1 : Math.abs(centre));
        Point inside = optimum;
        double near = 0;
        double nearMiss = -1;
        double far = Double.POSITIVE_INFINITY;
        double farMiss = Double.NaN;
        double distance = Math.min(first, room);
        boolean lastWasInside = true;
        for (int fits = 0; fits < MOST_FITS; fits++) {
            double[] start = inside.x().clone();
            start[parameter] = distance == room ? bound : centre + sign * distance;
            Point point = refit.at(parameter, start);
            double miss = miss(point);
            if (Math.abs(miss) <= ACCURACY || (miss < 0 && distance == room)) {
                return start[parameter];
            }
            if (miss < 0) {
                inside = point;
                near = distance;
                nearMiss = miss;
                farMiss *= lastWasInside ? 0.5 : 1;
            } else {
                far = distance;
                farMiss = miss;
                nearMiss *= lastWasInside ? 1 : 0.5;
            }
            lastWasInside = miss < 0;
            if (far - near <= ACCURACY * near) {
                return Double.isNaN(farMiss) ? Double.NaN : centre + sign * near;
            }
            if (Double.isInfinite(far) && near >= FARTHEST * first) {
                return bound;
            }
            distance = Double.isInfinite(far)
                    ? Math.min(room, near * Vectors.clamp(1.2 / (1 + nearMiss), fits < 4 ? 1.2 : 3, 4))
                    : near + (far - near) * (Double.isFinite(farMiss) ? nearMiss / (nearMiss - farMiss) : 0.5);
        }
        return Double.NaN;
    }

    private double miss(Point point) {
        double rise = 2 * (point.objective() - optimum.objective()) / statistics.residualVariance();
        foundBetter |= rise < -1e-4;
        return Math.sqrt(Math.max(0, rise)) / statistics.quantile() - 1;
    }
}
