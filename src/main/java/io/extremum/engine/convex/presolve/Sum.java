package io.extremum.engine.convex.presolve;

import io.extremum.engine.convex.model.Basis.Standing;

/**
 * A bounded quantity p that has absorbed a bounded column: v = p + factor · x. With the multiplier of v on both parts,
 * every feasible way to divide v has the complementarity that v had.
 */
record Sum(double lower, double upper, int column, double factor, double columnLower, double columnUpper) {

    double totalLower() {
        return Rounding.sum(lower, factor * columnBound(Standing.AT_LOWER));
    }

    double totalUpper() {
        return Rounding.sum(upper, factor * columnBound(Standing.AT_UPPER));
    }

    /** False if v is free, and so may stand at 0 outside the basis, while one of its parts cannot. */
    boolean canAlwaysBeDivided() {
        return Double.isFinite(totalLower())
                || Double.isFinite(totalUpper())
                || (restingAtZero(lower, upper) != Standing.BASIC
                        && restingAtZero(columnLower, columnUpper) != Standing.BASIC);
    }

    /** Restores the column from the value, multiplier and standing of v, and returns the standing of p. */
    Standing divide(double total, double multiplier, Standing standing, Restoration answer) {
        answer.z[column] = factor * multiplier;
        if (!answer.hasBasis || standing == Standing.BASIC) {
            return divideBasic(total, answer);
        }
        if (standing == Standing.AT_ZERO) {
            answer.x[column] = 0;
            answer.columns[column] = restingAtZero(columnLower, columnUpper);
            return restingAtZero(lower, upper);
        }
        placeColumn(standing, answer);
        return standing;
    }

    /** Puts one part on a bound and makes the other basic. Of the two ways, takes that with the smaller x. */
    private Standing divideBasic(double total, Restoration answer) {
        double least = factor * columnBound(Standing.AT_LOWER);
        double most = factor * columnBound(Standing.AT_UPPER);
        double low = Math.max(least, total - upper);
        double high = Math.min(most, total - lower);
        boolean takeLow = Math.abs(low) <= Math.abs(high);
        double share = takeLow ? low : high;
        if (Double.isInfinite(share)) {
            answer.x[column] = 0;
            answer.columns[column] = Standing.AT_ZERO;
            return Standing.BASIC;
        }
        if (lower < upper && share == (takeLow ? least : most)) {
            placeColumn(takeLow ? Standing.AT_LOWER : Standing.AT_UPPER, answer);
            return Standing.BASIC;
        }
        answer.x[column] = Math.max(columnLower, Math.min(columnUpper, share / factor));
        answer.columns[column] = Standing.BASIC;
        return takeLow ? Standing.AT_UPPER : Standing.AT_LOWER;
    }

    private void placeColumn(Standing sideOfTotal, Restoration answer) {
        answer.x[column] = columnBound(sideOfTotal);
        answer.columns[column] = Restoration.scaled(sideOfTotal, factor);
    }

    private double columnBound(Standing sideOfTotal) {
        return Restoration.scaled(sideOfTotal, factor) == Standing.AT_LOWER ? columnLower : columnUpper;
    }

    private static Standing restingAtZero(double low, double high) {
        if (low == 0 || high == 0) {
            return low == 0 ? Standing.AT_LOWER : Standing.AT_UPPER;
        }
        return Double.isInfinite(low) && Double.isInfinite(high) ? Standing.AT_ZERO : Standing.BASIC;
    }
}
